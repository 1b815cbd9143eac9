"""The zeros of the Celsius scale and of gauge pressures."""

ZERO_CELSIUS = 273.15  # K
ATMOSPHERE = 101_325.0  # Pa
