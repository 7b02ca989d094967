"""`make demo`: adjust and analyse the bundled example through qgis_process. usage: demo.py FOLDER"""

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsLegendStyle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QImage, QPainter

from support import ROOT, app
from support.command_line import QgisProcess

EXAMPLE = ROOT / "plugin" / "examples" / "bridge"


def draw_with_legend(layers, path):
    drawing = app.draw(layers, size=(900, 600))
    image = QImage(1230, 600, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    tree, settings = QgsLayerTree(), QgsLegendSettings()
    for layer in layers:
        tree.addLayer(layer)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        style = settings.style(part)
        style.setFont(QFont("DejaVu Sans", 9 if part == QgsLegendStyle.Style.Subgroup else 8))
        settings.setStyle(part, style)
    model, painter = QgsLayerTreeModel(tree), QPainter(image)
    painter.drawImage(0, 0, drawing)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    painter.translate(900, 40)
    painter.scale(context.scaleFactor(), context.scaleFactor())
    QgsLegendRenderer(model, settings).drawLegend(context)
    painter.end()
    image.save(str(path))


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    layers = folder / "bridge.gpkg"
    given = {"POINTS": EXAMPLE / "points.csv", "OBSERVATIONS": EXAMPLE / "observations.csv", "CRS": "EPSG:32635"}
    with tempfile.TemporaryDirectory() as profile:
        qgis = QgisProcess(profile)
        adjusted = qgis.run(
            "adjust",
            **given,
            **dict.fromkeys(("OUTPUT", "ELLIPSES", "RELATIVE", "RESIDUALS"), layers),
            REPORT=folder / "adjust.html",
        )
        influence = qgis.run(
            "influence",
            **given,
            **dict.fromkeys(("OUTPUT", "CONTRIBUTIONS", "VECTORS"), layers),
            REPORT=folder / "influence.html",
        )
    app.start()
    shown = {"Points": adjusted["OUTPUT"], "Error ellipses": adjusted["ELLIPSES"], "Observations": influence["OUTPUT"]}
    draw_with_legend([QgsVectorLayer(source, name) for name, source in shown.items()], folder / "map.png")
    print(f"σ₀ = {adjusted['SIGMA0']:.3f} with {adjusted['DOF']} degrees of freedom. Results:")
    for name in ("map.png", "adjust.html", "influence.html", layers.name):
        print(" ", folder / name)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
