"""A student's own problem, for the tests of everything that a problem gets for free."""

from thermokit import Balance, Given, Givens, Solution, expand, problem, pump, state, superheated

GIVENS = Givens(
    p_boiler=Given(42.5, "bar", "Boiler pressure", slider=(10, 200)),
    dT_superheat=Given(250, "K", "Superheat", slider=(0, 400)),
    T_condenser=Given(45, "°C", "Condensing temperature", slider=(10, 95)),
    eta_turbine=Given(0.8, "", "Turbine <b>efficiency</b> $x$", slider=(0.5, 1)),
    m=Given(10, "kg/s", "Flow", slider=(1, 100), log=True),
    fluid=Given("water", "", "Fluid", choices=["water", "toluene"]),
)


@problem(GIVENS)
def plant(given):
    s1 = state(given.fluid, T=given.T_condenser, x=0)
    s2 = pump(s1, given.p_boiler)
    s3 = superheated(given.fluid, given.p_boiler, by=given.dT_superheat)
    s4 = expand(s3, s1.p, given.eta_turbine)
    w_net, q_in = (s3.h - s4.h) - (s2.h - s1.h), s3.h - s2.h
    energy = Balance("Energy", into={"boiler": q_in}, out={"work": w_net, "cooling": s4.h - s1.h})
    return Solution(
        states=[s1, s2, s3, s4], checks=[energy], W_net=given.m * w_net, eta_cycle=w_net / q_in
    )
