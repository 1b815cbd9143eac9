"""Every predefined blend, copies of states, and fluids without NumPy and SciPy."""

import copy
import pickle
import subprocess
import sys

import pytest

from thermokit import ConstantCpAir, ThermoError, VariableCpAir, compress, mix, state, throttle
from thermokit.properties.fluids import pairs
from thermokit.properties.fluids.blends import Blend
from thermokit.properties.fluids.catalogue import find_fluid
from thermokit.properties.fluids.equation_of_state import coolprop


def listed(kind):
    return coolprop().get_global_param_string(kind).split(",")


def test_every_blend_runs_a_cycle_or_lacks_a_pair_in_coolprop():
    computed, names = 0, [name for name in listed("predefined_mixtures") if name.endswith(".mix")]
    for name in names:
        try:
            coolprop().AbstractState("HEOS", name)
        except ValueError:
            with pytest.raises(ThermoError, match=r"no data on how its components \S+ and \S+ mix"):
                find_fluid(name)
            continue
        top = find_fluid(name).p_critical
        suction, liquid = (
            state(name, p=f"{0.1 * top} Pa", x=1),
            state(name, p=f"{0.4 * top} Pa", x=0),
        )
        hot, wet = compress(suction, liquid.p, 0.8), throttle(liquid, suction.p)
        assert hot.h > suction.h > wet.h and wet.s > liquid.s and 0 < wet.x < 1, name
        assert wet.point.T <= suction.point.T + 1e-6, name
        assert copy.deepcopy(wet).fluid is wet.fluid, name
        computed += 1
    assert (computed, len(names)) == (116, 147)


def test_r448a_boils_where_its_pressure_chart_says():
    assert state("R-448A", p="272.9 psig", x=0).T.to("°F").magnitude == pytest.approx(
        107.9, abs=0.1
    )


@pytest.mark.parametrize("name", ["R404A", "R407C", "R410A", "R507A", "air"])
def test_a_pseudo_pure_fluid_is_a_true_mixture_only_on_request(name):
    assert not isinstance(find_fluid(name), Blend)
    assert isinstance(find_fluid(f"{name}.mix"), Blend)


@pytest.mark.parametrize("name", ["R454C", "R513A", "R472B"])
def test_a_blends_critical_point_is_the_one_that_coolprop_solves_for(name):
    points = coolprop().AbstractState("HEOS", f"{name}.mix").all_critical_points()
    (theirs,) = (point for point in points if point.stable and point.p > 0)
    ours = find_fluid(name)
    assert [ours.T_critical, ours.p_critical] == pytest.approx([theirs.T, theirs.p], rel=2e-4)


@pytest.mark.parametrize("name", ["R513A", "R455A", "R470A"])
def test_the_fast_flash_of_a_blend_equals_the_general_one(name):
    model = find_fluid(name)
    for p in (1.5e5, 8e5, 0.79 * model.p_critical):
        for key in "hs":
            bubble, dew = (getattr(end, key) for end in model.saturation(p))
            for share in (-0.05, -1e-4, 0, 1e-4, 0.03, 0.5, 0.97, 1, 1 + 1e-4, 1.2):
                two = {"p": p, key: bubble + share * (dew - bubble)}
                fast, general = model.flash(**two), pairs.flash(model, two)
                assert fast[:5] == pytest.approx(general[:5], rel=1e-7)
                assert fast.phase == general.phase


def test_natural_gas_that_condenses_above_its_critical_point_is_not_called_a_gas():
    with pytest.raises(ThermoError, match="too near its critical point"):
        state("Amarillo", p="63 bar", T="215 K")
    with pytest.raises(ThermoError, match="partly liquid"):
        state("Amarillo", T="215 K", v="0.02 m³/kg")
    theirs = coolprop().PropsSI("D", "P", 6e6, "T|gas", 290, "Amarillo.mix")
    assert state("Amarillo", p="60 bar", T="290 K").v.magnitude == pytest.approx(1 / theirs)


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda thing: pickle.loads(pickle.dumps(thing))]
)
@pytest.mark.parametrize(
    ("fluid", "reference"),
    [
        ("water", None),
        ("air", None),
        ("R134a", "ASHRAE"),
        ("R134a", "IIR"),
        ("R410A", None),
        ("R448A", None),
        ("R454C", "ASHRAE"),
        (ConstantCpAir(gamma=1.3), None),
        (VariableCpAir(), None),
    ],
)
def test_a_copy_of_a_state_meets_its_original(duplicate, fluid, reference):
    original = compress(state(fluid, p="1 bar", T="380 K", reference=reference), "1.2 bar")
    twin = duplicate(original)
    assert (twin, twin.origin) == (original, original.origin)
    assert mix((1, twin), (1, original)).point == pytest.approx(original.point)


def test_every_fluid_is_found_again_by_its_shown_name():
    for name in listed("FluidsList"):
        fluid = find_fluid(name)
        assert pickle.loads(pickle.dumps(fluid)) is fluid


def test_only_true_blends_and_exact_cross_flow_need_numpy_and_scipy():
    script = """
import sys
sys.modules.update(dict.fromkeys(["numpy", "scipy", "matplotlib", "ipywidgets", "sympy"]))
from thermokit import ThermoError, effectiveness_from_ntu, liquid_properties, state
print(round(state("water", T="400 °C", h="3214.5 kJ/kg").p.to("bar").magnitude))
print(len(state("R407C", T="0 °C", x=0.5).fluid.dome()) > 100)
print(round(liquid_properties("MEG-20%", "25 °C").cp.magnitude, 3))
print(round(effectiveness_from_ntu(1, 1, arrangement="S&T"), 3))
for call in (
    lambda: state("R454C", p="1 bar", x=0),
    lambda: effectiveness_from_ntu(1, 1, arrangement="crossflow"),
):
    try:
        call()
    except ThermoError as error:
        print("SciPy" in str(error))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert run.stdout.split() == ["40", "True", "3.905", "0.463", "True", "True"], run.stderr
