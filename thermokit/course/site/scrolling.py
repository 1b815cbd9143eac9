"""Lets a keyboard reach the parts of a page that scroll sideways on a narrow screen."""

import re

_SCROLLS = re.compile(r'<(pre|div(?= class="wide"| style="overflow-x:auto"))\b(?! tabindex)')


def focusable(html: str) -> str:
    """
    >>> focusable('<div class="wide"><pre>1</pre></div>')
    '<div tabindex="0" class="wide"><pre tabindex="0">1</pre></div>'
    """
    return _SCROLLS.sub(r'<\1 tabindex="0"', html)
