"""States of real fluids, from CoolProp."""
