"""Friction in a straight pipe, for air and steam alike."""

import math

_LAMINAR_BELOW = 2300


def friction_factor(reynolds: float, relative_roughness: float = 0) -> float:
    """Darcy's factor: 64 / Re in laminar flow, else Colebrook's equation. Moody's chart, smooth pipe:

    >>> round(friction_factor(1e5), 4)
    0.018
    """
    if reynolds < _LAMINAR_BELOW:
        return 64 / reynolds
    inverse_root = 7.0
    for _ in range(12):
        inverse_root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * inverse_root / reynolds)
    return inverse_root**-2


def pipe_drop_bar(
    flow_kg_h: float,
    bore_mm: float,
    length_m: float,
    density_kg_m3: float,
    viscosity_pa_s: float,
    roughness_mm: float = 0,
) -> float:
    """Darcy-Weisbach, f (L / d) rho v^2 / 2, at one density: sound while the drop is a small part of the pressure."""
    bore_m = bore_mm / 1000
    mass_flux = flow_kg_h / 3600 / (math.pi * bore_m**2 / 4)
    factor = friction_factor(mass_flux * bore_m / viscosity_pa_s, roughness_mm / bore_mm)
    return factor * length_m / bore_m * mass_flux**2 / (2 * density_kg_m3) / 1e5
