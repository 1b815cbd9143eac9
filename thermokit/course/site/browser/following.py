"""The parts of a problem's page that follow the explorer: data, answers, states and working."""

from collections.abc import Callable
from html import escape

from thermokit.language.sentences import tr, tr_later
from thermokit.problems.problem import data_of
from thermokit.problems.published import answer_for, asked_names
from thermokit.problems.working import Working
from thermokit.text.headline import headline_cards
from thermokit.text.markup import notice, table, text
from thermokit.text.rich import symbol
from thermokit.text.tables import all_states, findings_list, givens_table
from thermokit.text.working import working_html
from thermokit.widgets.explorer import Explorer
from thermokit.widgets.live import reason_of

_LAST_GOOD = tr_later(
    "The explorer's controls give no result. This is for the last data that gave one."
)


def parts_of(
    explorer: Explorer, is_refused: bool, is_dragging: bool, keeps_working: bool
) -> dict[str, str | None]:
    """HTML by each part's name. The slow parts are None during a drag."""
    problem, solution = explorer.problem, explorer.solution
    warning = notice("caution", tr(_LAST_GOOD)) * is_refused

    def part(make: Callable[[], str], lead: str = "") -> str:
        try:
            return f'{lead}<div tabindex="0" class="wide">{make()}</div>'
        except Exception as error:  # a lecturer's own solution may raise any kind
            return notice("impossible", reason_of(error), tr("Cannot be shown:"))

    parts: dict[str, str | None] = dict.fromkeys(["data", "states", "working"])
    parts["answers"] = part(lambda: _answers(explorer), "" if is_dragging else warning)
    if not is_dragging:
        parts["data"] = part(
            lambda: givens_table(problem.givens, data_of(problem.givens, solution))
        )
        parts["states"] = part(lambda: all_states(solution) + findings_list(solution))
    if keeps_working:
        del parts["working"]
    elif not is_dragging:
        parts["working"] = part(
            lambda: working_html(Working(problem, solution), explorer.tables), warning
        )
    return parts


def _answers(explorer: Explorer) -> str:
    solution, rows = explorer.solution, []
    for card in headline_cards(asked_names(solution), solution, solution):
        name, value = card["name"], text(card["value"])
        answer = answer_for(solution, name)
        letter = symbol(answer.symbol or name, answer.unit).html * (
            not isinstance(solution[name], bool)
        )
        # Each name has one output on the page, and the explorer has those of its headline.
        is_output = name not in explorer.headline
        output = f'<output name="{escape(name)}" aria-live="off">{value}</output>'
        rows.append([text(card["label"]), letter, output if is_output else f"<b>{value}</b>"])
    return table([tr("Answer"), tr("Symbol"), tr("Value")], "llr", rows)
