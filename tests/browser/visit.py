"""One visitor in the browser, who clicks where things are really drawn."""

import re

from playwright.sync_api import expect

QUICK = "renderer=pyvis"  # for tests in which the renderer plays no part: it loads in half the time
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
ELSEWHERE = re.compile(r"^(?!http://127\.0\.0\.1:|file:)")

# The place on screen of the node or edge whose tooltip starts with this text, in either renderer.
LOCATE = """(start) => {
  const host = document.querySelector('.kc-canvas'), box = host.getBoundingClientRect();
  const named = (text) => text === start || text.startsWith(start + ' (') || text.startsWith(start + ':');
  const plot = host.querySelector('.js-plotly-plot');
  if (plot) {
    const { xaxis, yaxis } = plot._fullLayout;
    for (const trace of plot.data) {
      const at = (trace.hovertext ?? []).findIndex(named);
      if (at >= 0) return [box.x + xaxis.d2p(trace.x[at]), box.y + yaxis.d2p(trace.y[at])];
    }
  }
  const { nodes, edges } = host.network.body;
  const edge = Object.values(edges).find((edge) => named(edge.title));
  const point = edge ? edge.edgeType.getPoint(0.5) : Object.values(nodes).find((node) => named(node.options.title));
  const { x, y } = host.network.canvasToDOM(point);
  return [box.x + x, box.y + y];
}"""


class Visit:
    def __init__(self, context, url):
        self.context, self.faults = context, []
        self.page = context.new_page()
        context.route(ELSEWHERE, self._refuse)
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("dialog", lambda dialog: self.faults.append(dialog.message))
        self.page.goto(url)
        expect(self.page.locator("[data-renderer]").first).to_be_visible()
        expect(self.page.locator(".kc-stand-in")).to_have_count(0)
        self.player = self.page.locator(".kc-player")

    def _refuse(self, route):
        self.faults.append(f"request to {route.request.url}")
        route.abort()

    def finish(self):
        failed = self.page.get_by_test_id("stException").count() + self.page.get_by_text("could not be shown").count()
        self.context.close()
        assert (self.faults, failed) == ([], 0)

    def settle(self):
        self.page.wait_for_timeout(250)
        expect(self.page.locator('[data-test-script-state="notRunning"]')).to_be_attached()
        self.page.wait_for_timeout(150)

    def press(self, label):
        self.page.get_by_text(label, exact=True).locator("visible=true").first.click()
        self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).first.click()
        self.page.get_by_role("option", name=option, exact=True).click()
        self.settle()

    def choose_renderer(self, renderer):
        self.press("View")
        self.press(renderer)
        self.press("View")

    def place(self, name):
        expect(self.page.locator(".kc-stand-in")).to_have_count(0)
        return self.page.evaluate(LOCATE, name)

    def click(self, *names):
        for name in names:
            x, y = self.place(name)
            self.page.mouse.move(x, y)
            self.page.wait_for_timeout(80)
            self.page.mouse.click(x, y)
            self.settle()

    def drag(self, name, dx, dy):
        x, y = self.place(name)
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + dx, y + dy, steps=20)
        self.page.mouse.up()
        self.settle()

    def sees(self, text):
        expect(self.page.locator("body")).to_contain_text(text)

    def pictured(self, pattern):
        expect(self.page.locator(".kc-canvas").first).to_have_attribute("aria-label", pattern)

    def at_step(self, step):
        expect(self.player).to_have_attribute("data-step", str(step - 1))
