"""Equations in a language with accents and a decimal comma."""

import sympy as sp
from latex2mathml.converter import convert_to_element

from thermokit import Equations
from thermokit.language.current import speaking


def test_equations_made_earlier_show_commas_and_give_the_same_numbers():
    equations = Equations("Ley: a = 1.5*b**0.25 + 2.5e-9")
    english = equations(b=2.0).a
    with speaking("es"):
        assert all(number in equations._repr_latex_() for number in ("1{,}5", "0{,}25", "2{,}5"))
        assert "." not in repr(equations)
        assert equations(b=2.0).a == english
    assert "1.5" in equations._repr_latex_()


def test_semicolons_stand_between_a_functions_arguments():
    equations = Equations({"Tope": ("a", sp.Max(1.5, sp.Symbol("b")))})
    with speaking("es"):
        assert "1{,}5; b" in equations._repr_latex_()
        assert "1,5; b" in repr(equations)


def test_a_label_keeps_its_letters_in_mathml():
    label = "¿Compresión según el diseño?"
    latex = Equations(f"{label}: a = b")._repr_latex_().strip("$")
    text = "".join(convert_to_element(latex).itertext())
    assert label in text.replace("&#x000A0;", " ").replace("\u00a0", " ")
