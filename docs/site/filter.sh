# shellcheck shell=sh
# Doxygen's input filter: gives it the version of a file that doxygen.py has prepared.
exec cat "${SITE_WORK:?}/filtered$1"
