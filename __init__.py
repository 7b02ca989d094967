"""NetAdjust: least-squares adjustment and influence analysis of survey networks."""


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls."""
    from .plugin.main import NetAdjustPlugin

    return NetAdjustPlugin(iface)
