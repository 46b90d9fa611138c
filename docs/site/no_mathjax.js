// This file takes the place of MathJax where that is not installed. Formulas then show as TeX.
