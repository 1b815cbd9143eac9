"""A plant's exergy as tables, with the definitions that they use."""

from thermokit.language.sentences import tr
from thermokit.plants.exergy_account import ExergyAccount
from thermokit.text.markup import footnote, table, text
from thermokit.text.rich import symbol
from thermokit.units.display import format_number, pretty


def exergy_tables(account: ExergyAccount) -> str:
    unit, is_per_kg = account.power_unit, account.power_unit != "kW"
    known = [entry for entry in account.entries if entry.destroyed is not None]
    total = sum(entry.destroyed or 0 for entry in known)
    noise = 1e-7 * max(abs(flow * e) for flow, e in account.streams.values())

    def kilo(number: float | None, smallest: float = noise) -> str:
        return "–" if number is None else format_number(number / 1e3 * (abs(number) > smallest))

    def percent(share: float | None) -> str:
        return "–" if share is None else format_number(100 * share + 0.0, decimals=1)

    rows: list[list[str] | str] = []
    for title, generated, destroyed, efficiency, gain in account.entries:
        if gain is not None:
            words = tr(
                "its stream gains {exergy}" if gain > 0 else "its stream loses {exergy}",
                exergy=f"{kilo(abs(gain))} {unit}",
            )
            cells = (text(title), text(words))
            rows.append(
                '<tr><td style="text-align:left">{}</td>'
                '<td colspan="4" style="text-align:right">{}</td></tr>'.format(*cells)
            )
        else:
            share = (destroyed or 0) / total if total > noise else None
            figures = (
                kilo(generated, noise / 300),
                kilo(destroyed),
                percent(share),
                percent(efficiency),
            )
            rows.append([text(title), *figures])
    generated = sum(entry.generated or 0 for entry in known)
    label = f"<b>{text(tr('Sum'))}</b>"
    rows.append([label, kilo(generated, noise / 300), f"<b>{kilo(total)}</b>", "", ""])
    entropy, exergy, entropy_unit = ("s", "e", "kJ/(kg K)") if is_per_kg else ("S", "E", "kW/K")
    head = [
        text(tr("Part")),
        f"{symbol(f'{entropy}_gen', entropy_unit).html}<br>{entropy_unit}",
        f"{symbol(f'{exergy}_d', unit).html}<br>{unit}",
        f"{text(tr('Share'))}<br>%",
        f"{symbol('eta_ex', '').html}<br>%",
    ]
    streams = [
        [
            f"<b>{text(label)}</b>",
            kilo(e, 1e-3) if abs(e) < 1e5 else format_number(e / 1e3, decimals=1),
            kilo(flow * e),
        ]
        for label, (flow, e) in account.streams.items()
    ]
    T_0, p_0 = account.dead_state
    definitions = tr(
        "Dead state: {T_0} and {p_0}. Flow exergy is h − h₀ − T₀ (s − s₀), and the exergy of heat "
        "is Q (1 − T₀/T). Destruction is T₀ times the entropy generated. A part's efficiency is "
        "the exergy received in it over that given up in it, by its work, its heat and each of its "
        "streams.",
        T_0=pretty(T_0, "°C"),
        p_0=pretty(p_0),
    )
    if len(known) < len(account.entries):
        definitions += " " + tr(
            "Where the temperature of a source or sink is not given, only the stream's own gain "
            "or loss is known."
        )
    title = tr("Entropy generated, exergy destroyed, its share, and exergy efficiency")
    head_of_streams = [
        text(tr("State")),
        f"{text(tr('Flow exergy'))}<br>kJ/kg",
        f"{text(tr('Times its flow'))}<br>{unit}",
    ]
    return (
        f"<p><b>{text(title)}</b></p>"
        + table(head, "lrrrr", rows)
        + table(head_of_streams, "lrr", streams)
        + footnote(definitions)
    )
