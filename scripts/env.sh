# Sourced by the other scripts: the environment in which QGIS sees the staged plugin and nothing of the user's.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${BUILD:-$root/.build}
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
export QGIS_CUSTOM_CONFIG_PATH=$build/qgis QGIS_PLUGINPATH=$build/plugins PYTHONPYCACHEPREFIX=$build/pycache
# With a prefix, Python ignores the libraries' own bytecode, so it must keep some or compile scipy on every run.
unset PYTHONDONTWRITEBYTECODE
qgis_bin=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}")
# QGIS finds its standard library through the first python3 on the PATH.
PATH=$qgis_bin:$PATH
if [ -z "${XDG_RUNTIME_DIR:-}" ]; then
  export XDG_RUNTIME_DIR=$build/runtime
  mkdir -p "$XDG_RUNTIME_DIR" && chmod 700 "$XDG_RUNTIME_DIR"
fi
