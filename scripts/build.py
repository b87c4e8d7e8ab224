"""Lays the plugin out: staged as links for development, or packed as the ZIP that users install."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "rescue_planner"
CONTENTS = (
    "__init__.py",
    "dataframes",
    "metadata.txt",
    "LICENSE",
    "algorithms",
    "core",
    "exports",
    "i18n",
    "plugin",
    "qgis_io",
    "resources",
)


def compile_translations() -> None:
    lrelease = shutil.which("lrelease", path=os.pathsep.join(["/usr/lib/qt5/bin", os.environ["PATH"]])) or "lrelease"
    for source in (ROOT / "i18n").glob("*.ts"):
        compiled = source.with_suffix(".qm")
        if not compiled.exists() or compiled.stat().st_mtime < source.stat().st_mtime:
            subprocess.run([lrelease, "-silent", str(source), "-qm", str(compiled)], check=True)


def stage(build: Path) -> None:
    """A clone may have any name, so links give it the one that QGIS and Python need."""
    compile_translations()
    folder = build / "plugins" / PACKAGE
    folder.mkdir(parents=True, exist_ok=True)
    for name, target in {**{name: ROOT / name for name in CONTENTS}, "_vendor": build / "vendor"}.items():
        link = folder / name
        if link.resolve() != target.resolve():
            link.unlink(missing_ok=True)
            if target.exists():
                link.symlink_to(target.resolve())
    settings = build / "qgis" / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    if not settings.exists():
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(f"[PythonPlugins]\n{PACKAGE}=true\nprocessing=true\n")


def files_under(path: Path) -> list[Path]:
    found = sorted(path.rglob("*")) if path.is_dir() else [path]
    return [file for file in found if file.is_file() and "__pycache__" not in file.parts]


def pack(build: Path, target: Path, with_cma: bool) -> None:
    compile_translations()
    members = {file.relative_to(ROOT): file for name in CONTENTS for file in files_under(ROOT / name)}
    if with_cma:
        vendor = build / "vendor"
        licence = next(vendor.glob("cma-*.dist-info/**/LICENSE*"), None)
        if licence is None:
            raise SystemExit("cma has not been fetched. Connect and try again, or run: make zip WITH_CMA=0")
        members.update({"_vendor" / file.relative_to(vendor): file for file in files_under(vendor / "cma")})
        members[Path("_vendor/cma/LICENSE")] = licence
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, file in members.items():
            archive.write(file, f"{PACKAGE}/{name.as_posix()}")
    print(target)


if __name__ == "__main__":
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("action", choices=["stage", "zip"])
    cli.add_argument("build", type=Path)
    cli.add_argument("--output", type=Path, default=ROOT / "dist" / f"{PACKAGE}.zip")
    cli.add_argument("--with-cma", type=int, default=1)
    args = cli.parse_args()
    if args.action == "stage":
        stage(args.build)
    else:
        pack(args.build, args.output, bool(args.with_cma))
