"""Numbers in a language whose decimal mark is a comma."""

import pytest

from thermokit import Q, ThermoError, pretty
from thermokit.language.current import speaking
from thermokit.units.inputs import as_fraction
from thermokit.units.numbers import require_unambiguous, unambiguous
from thermokit.values import Values


@pytest.mark.parametrize("number", [1.234, -1.234, 12.5, 123456.0, 2.5e-9])
def test_what_is_shown_is_read_back(number):
    with speaking("es"):
        assert Q(pretty(Q(number, "bar"))).magnitude == number


def test_code_keeps_its_decimal_point():
    with speaking("es"):
        assert Q("1.013 bar").magnitude == 1.013
        assert str(Q(1.5, "bar")) == "1.5 bar"


@pytest.mark.parametrize(
    "typed", ["1.234", "−1.234 kW", "CH4: 1.234 %", "N2 2, CH4 1.234, " + "O2 1, " * 50, "1.234."]
)
def test_a_typed_point_before_three_digits_is_refused_with_both_readings(typed):
    require_unambiguous(typed)
    with speaking("es"), pytest.raises(ThermoError, match=r"1234 \w+ 1,234"):
        require_unambiguous(typed)


@pytest.mark.parametrize(
    "typed", ["", "1,234", "0.123", "1.5", "1.2345", "2.784,5", "1.234e3", "1.234.567", "1234.567"]
)
def test_other_typed_numbers_pass(typed):
    with speaking("es"):
        require_unambiguous(typed)


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("digits", ["1.125", "1,125"])
def test_an_unambiguous_number_reads_the_same_in_each_language(language, digits):
    with speaking(language):
        require_unambiguous(unambiguous(digits))
        assert Q(unambiguous(digits)).magnitude == 1.125


@pytest.mark.parametrize(("given", "advice"), [("85", " 0,85 "), (85, " 0.85 ")])
def test_advice_has_a_comma_for_text_and_a_point_for_code(given, advice):
    with speaking("es"), pytest.raises(ThermoError, match=advice.replace(".", r"\.")):
        as_fraction(given, "eta")


def test_semicolons_stand_between_named_values():
    with speaking("es"):
        assert repr(Values({"x": 0.5, "p": Q(1.5, "bar")})) == "x = 0,5; p = 1,5 bar"
