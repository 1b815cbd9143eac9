"""Property lookups, SymPy balances and explorers for solved problems of thermal engineering.

The names in `__all__` are the whole public interface; the modules behind them may change.
Each name is imported when it is first used, from the module that `__init__.pyi` gives.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
