from tests.ui.test_pages import checked, opened


def choose(app, algorithm):
    return checked(next(box for box in app.selectbox if box.label == "Algorithm").set_value(algorithm))


def listed(app):
    """The algorithms for the problem itself, and those for another."""
    return [text.value for text in app.markdown if text.value.startswith("| |")]


def test_the_best_guarantee_is_the_one_that_its_entry_names():
    app = opened("Walkthrough", sample="detour", k="2")
    same, other = listed(app)
    assert "One root" not in same and "One root" in other
    choose(app, "outconnected")
    assert "Best guarantee: One root" in next(box for box in app.selectbox if box.label == "Algorithm").options
    same, other = listed(app)
    assert "One root" in same and "Small k" not in same and "Small k" in other
    assert choose(app, "auto").session_state.workspace.problem.root is not None
    assert choose(app, "small-k").session_state.workspace.problem.uniform


def test_a_link_carries_its_side_track_to_the_player():
    jump = opened("Walkthrough", step="11", why="2").session_state.workspace.jump
    assert (jump["step"], jump["trail"]) == (10, (("why", 1),))
    assert "damaged" in opened("Walkthrough", why="x").error[0].value
