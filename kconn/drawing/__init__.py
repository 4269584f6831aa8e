"""From marks to pixels: scene (roles) → picture (geometry and looks) → plotly, pyvis, SVG, TikZ, matplotlib."""
