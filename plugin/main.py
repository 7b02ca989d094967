"""The plugin object that QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing_provider.provider import Provider
from .models import install_models, remove_models
from .translation import install_translation


class NetAdjustPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.window: Any = None
        install_translation()

    def initProcessing(self) -> None:
        """qgis_process calls only this, without a window."""
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            install_models()

    def initGui(self) -> None:
        from .window import Window  # Here, so that qgis_process loads no widgets.

        self.initProcessing()
        self.window = Window(self.iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.remove()
            self.window = None
        if self.provider is not None:
            remove_models()
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
