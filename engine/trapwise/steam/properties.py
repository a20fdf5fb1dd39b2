"""Water and steam by IAPWS-IF97, on gauge pressures in bar."""

import seuif97

from trapwise.constants import ATMOSPHERE_BAR
from trapwise.core.rules import OutOfRange, formula


def _mpa(pressure_barg: float) -> float:
    return (pressure_barg + ATMOSPHERE_BAR) / 10


def _checked(value: float) -> float:
    """seuif97 answers with a large negative code, such as -9999, outside its range."""
    if not value > -999:
        raise OutOfRange("That state is outside the steam tables: saturation ends at {219.6 barg} and {373.9 C}.")
    return value


@formula("saturation at {pressure_barg}")
def saturation_temperature(pressure_barg: float) -> float:
    """In C. Armstrong CG-10, 10 bara:

    >>> round(saturation_temperature(10 - ATMOSPHERE_BAR), 1)
    179.9
    """
    return _checked(seuif97.px2t(_mpa(pressure_barg), 0))


@formula("saturation at {temperature_c}")
def saturation_pressure(temperature_c: float) -> float:
    """In barg."""
    return _checked(seuif97.tx2p(temperature_c, 0)) * 10 - ATMOSPHERE_BAR


def liquid_enthalpy(pressure_barg: float) -> float:
    """Of saturated water, in kJ/kg."""
    return _checked(seuif97.px2h(_mpa(pressure_barg), 0))


def vapour_enthalpy(pressure_barg: float) -> float:
    """Of dry saturated steam, in kJ/kg."""
    return _checked(seuif97.px2h(_mpa(pressure_barg), 1))


@formula("latent heat at {pressure_barg}")
def latent_heat(pressure_barg: float) -> float:
    """In kJ/kg."""
    return vapour_enthalpy(pressure_barg) - liquid_enthalpy(pressure_barg)


@formula("(sensible heat at {from_barg} - at {to_barg}) / latent heat at {to_barg}")
def flash_percent(from_barg: float, to_barg: float) -> float:
    """The share of saturated condensate that flashes: (q1 - q2) / r. Armstrong CG-11, 10 to 1 bara:

    >>> round(flash_percent(10 - ATMOSPHERE_BAR, 1 - ATMOSPHERE_BAR), 1)
    15.3
    """
    return 100 * (liquid_enthalpy(from_barg) - liquid_enthalpy(to_barg)) / latent_heat(to_barg)
