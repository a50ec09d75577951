"""page_test.py PROGRAM DATA: opens the pages that the program writes in headless Chromium."""

import csv
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

CORNERS = [(0, 0), (1, 0), (1, 1), (0, 1)]


def start_browser(*flags):
    """It paints in software, and can reach no network."""
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser")
    for flag in ("--headless", "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic",
                 "--no-first-run", "--disable-background-networking", "--disable-component-update",
                 "--disable-sync", "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND",
                 "--window-size=900,700", *flags):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root without it.
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def corners_in_file(path, flat):
    """The corners of all pieces, measured from the first one's as on the page."""
    net = json.loads(path.read_text())
    points = []
    for x, y, z, a, b, flat_x, flat_y, width, height in net["pieces"]:
        for s, t in CORNERS:
            point = [flat_x + s * width, flat_y + t * height, 0] if flat else [x, y, z]
            for way, length in () if flat else ((a, s * width), (b, t * height)):
                point["xyz".index(way[1])] += length if way[0] == "+" else -length
            points.append(point)
    return [float(Fraction(point[k] - points[0][k], net["scale"])) for point in points for k in range(3)]


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def tearDown(self):
        errors = [entry for entry in self.browser.get_log("browser")
                  if entry["level"] == "SEVERE" or "THREE" in entry["message"]]
        self.assertEqual(errors, [])

    def run_program(self, *words):
        subprocess.run([PROGRAM, *words], cwd=self.folder, check=True, capture_output=True)

    def script(self, source):
        return self.browser.execute_script(source)

    def find(self, name):
        return self.browser.find_element(By.ID, name)

    def settle(self):
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")

    def open_page(self):
        self.browser.get((self.folder / "net.html").as_uri())
        self.settle()

    def open_unfolding(self, family, size, algorithm):
        self.run_program("generate", family, "--size", str(size), "-o", "solid.off")
        self.run_program("unfold", "solid.off", "-a", algorithm, "-o", "net.json", "-o", "net.html")
        self.open_page()

    def press(self, name, keys):
        self.find(name).send_keys(keys)
        self.settle()

    def drawn_corners(self, view=0):
        return self.script(f"return Array.from(page.views[{view}].corners, (c) => c * page.model.unit)")

    def expect_ends_as_in(self, net):
        for key, flat in (Keys.END, True), (Keys.HOME, False):
            self.press("progress", key)
            expected = corners_in_file(net, flat)
            for view in 0, 2 if flat else 1:
                drawn = self.drawn_corners(view)
                self.assertEqual(len(drawn), len(expected))
                error = max(abs(a - b) for a, b in zip(drawn, expected))
                self.assertLess(error, 1e-6 * max(map(abs, expected)), net)

    def slide_to(self, progress):
        self.script(f"const slider = document.getElementById('progress'); slider.value = {progress};"
                    "slider.dispatchEvent(new Event('input'));")
        self.settle()

    def test_the_ends_of_the_slider_are_the_solid_and_the_net(self):
        for case in ("comb", 6, "delta"), ("menger", 2, "grid"), ("percolation", 40, "weave"), ("bars", 9, "fingers"):
            with self.subTest(case):
                self.open_unfolding(*case)
                self.expect_ends_as_in(self.folder / "net.json")
                self.assertIn("valid", self.find("figures").text)
                self.assertFalse(self.find("warning").is_displayed())

    def test_a_solid_far_from_the_origin_loses_no_detail(self):
        far = 10**17
        (self.folder / "far.txt").write_text(f"{far} 0 0\n{far + 1} 0 0\n{far} 1 0\n")
        self.run_program("unfold", "far.txt", "-o", "net.json", "-o", "net.html")
        self.open_page()
        self.expect_ends_as_in(self.folder / "net.json")

    def on_screen(self):
        """The corners of all pieces in the large view, from -1 to 1 in each direction."""
        return self.script("""
            const {corners, camera} = page.views[0];
            return Array.from({length: corners.length / 3},
                              (_, i) => new THREE.Vector3().fromArray(corners, 3 * i).project(camera).toArray());""")

    def test_a_spiral_peels_off_in_order(self):
        self.open_unfolding("exponential", 3, "epsilon")
        flat = corners_in_file(self.folder / "net.json", True)
        for progress in 0.3, 0.5, 0.7:
            self.slide_to(progress)
            drawn = self.drawn_corners()
            lying = [max(abs(drawn[i + k] - flat[i + k]) for k in range(12)) < 1e-3 for i in range(0, len(flat), 12)]
            self.assertAlmostEqual(sum(lying) / len(lying), progress / 0.9, delta=0.15)

    def test_the_eye_stays_with_the_upright_solid_and_ends_on_the_whole_net(self):
        self.open_unfolding("comb", 12, "delta")
        at_rest = self.on_screen()
        for progress in 0.1, 0.4, 0.7:
            self.slide_to(progress)
            # What is still folded is where it was, in a picture with a little more room.
            still = [abs(1.3 * now[0] - then[0]) + abs(1.3 * now[1] - then[1]) < 0.01
                     for now, then in zip(self.on_screen(), at_rest)]
            self.assertAlmostEqual(sum(still) / len(still), 1 - progress / 0.9, delta=0.15)
        self.slide_to(1)
        reach = max(abs(number) for point in self.on_screen() for number in point)
        self.assertTrue(0.8 < reach < 1, reach)
        self.assertIn("tell the bands apart", self.find("legend").text)

    def test_a_compact_net_stays_in_view(self):
        self.open_unfolding("menger", 1, "grid")
        for progress in 0.3, 0.6, 0.95:
            self.slide_to(progress)
            self.assertLess(max(abs(number) for point in self.on_screen() for number in point), 1)

    def test_it_paints_the_pieces_in_their_colours(self):
        self.open_unfolding("star", 2, "delta")
        self.press("progress", Keys.END)
        painted, wanted = self.script("""
            const view = page.views[0];
            view.renderer.render(view.scene, view.camera);
            const gl = view.renderer.getContext();
            const widths = page.model.pieces.map((piece) => Math.min(piece[3], piece[4]));
            const widest = widths.indexOf(Math.max(...widths));
            const middle = new THREE.Box3().setFromArray(view.corners.subarray(12 * widest, 12 * widest + 12))
              .getCenter(new THREE.Vector3());
            middle.project(view.camera);
            const pixel = new Uint8Array(4);
            gl.readPixels((middle.x + 1) * gl.drawingBufferWidth / 2, (middle.y + 1) * gl.drawingBufferHeight / 2,
                          1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
            return [Array.from(pixel), page.model.pieces[widest][5]];""")
        for got, channel in zip(painted, wanted.to_bytes(3, "big")):
            self.assertAlmostEqual(got, channel, delta=6)

    def test_pointing_at_a_piece_marks_it_in_every_view(self):
        self.open_unfolding("menger", 1, "grid")
        self.press("flat", "nnnnn")
        self.assertRegex(self.find("pointed").text, "^Piece 4: 1 by 1")
        rings = self.browser.find_elements(By.CSS_SELECTOR, ".ring")
        self.assertEqual([ring.is_displayed() for ring in rings], [True] * 3)
        ActionChains(self.browser).move_to_element(rings[2]).perform()
        self.press("flat", "p")
        self.assertRegex(self.find("pointed").text, "^Piece 3")
        ActionChains(self.browser).move_by_offset(1, 0).perform()
        self.assertRegex(self.find("pointed").text, "^Piece 4")

    def test_it_turns_zooms_and_plays_by_keyboard_and_by_mouse(self):
        self.open_unfolding("menger", 1, "grid")
        camera = "const {camera} = page.views[0]; return [camera.quaternion.toArray(), camera.right]"
        turn, width = self.script(camera)
        self.press("moving", "+")
        self.assertAlmostEqual(self.script(camera)[1], width / 1.5)
        self.press("moving", Keys.ARROW_LEFT)
        self.assertNotEqual(self.script(camera)[0], turn)
        self.press("reset", Keys.ENTER)
        self.assertEqual(self.script(camera), [turn, width])
        ActionChains(self.browser).drag_and_drop_by_offset(self.find("moving"), 30, 10).perform()
        self.settle()
        self.assertNotEqual(self.script(camera)[0], turn)

        self.slide_to(0.9)
        self.press("play", Keys.ENTER)
        WebDriverWait(self.browser, 60, 0.1).until(lambda _: self.find("play").text == "Fold")
        self.assertEqual(self.find("progress").get_attribute("value"), "1")

    def test_it_fits_a_phone(self):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})
        self.open_unfolding("menger", 1, "weave")
        self.assertEqual(self.script("return document.documentElement.scrollWidth"), 360)
        buttons = [self.find(name).rect for name in ("zoom-out", "zoom-in", "reset")]
        self.assertEqual(len({button["y"] for button in buttons}), 1)
        for control in self.find("progress").rect, *buttons:
            self.assertLess(control["y"] + control["height"], 640)
        for kind, spread in ("touchStart", 20), ("touchMove", 60), ("touchEnd", None):
            fingers = [{"x": 180 + side * spread, "y": 250} for side in (-1, 1)] if spread else []
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
        self.settle()
        self.assertAlmostEqual(self.script("return page.views[0].eye.zoom"), 3, delta=0.1)

    def test_an_invalid_net_shows_its_failing_pieces(self):
        seen = set()
        for row in csv.DictReader((DATA / "nets/index.csv").read_text(encoding="utf-8-sig").splitlines()):
            if row["verdict"] in seen or row["verdict"].startswith("valid"):
                continue
            seen.add(row["verdict"])
            mesh, net = DATA / "nets" / row["mesh"], DATA / "nets" / row["net"]
            verdict = json.loads(subprocess.run([PROGRAM, "verify", mesh, net, "--json"], capture_output=True).stdout)
            self.run_program("draw", mesh, "--net", net, "-o", "net.html")
            self.open_page()
            self.assertIn("invalid, " + row["verdict"], self.find("warning").text)
            rings = self.browser.find_elements(By.CSS_SELECTOR, ".ring.failing")
            self.assertEqual(len(rings), 3 * len(verdict["failed_pieces"]))
            self.expect_ends_as_in(net)
        self.assertEqual(seen, {"piece", "cover", "overlap", "connected"})

    def test_an_overlapping_net_folds_and_turns_its_overlap_to_the_eye(self):
        net = DATA / "overlap/net.json"
        self.run_program("draw", DATA / "overlap/solid.txt", "--net", net, "-o", "net.html")
        self.open_page()
        self.assertEqual(self.script("return page.model.depths.filter((depth) => depth === 0).length"), 1)
        self.assertEqual(self.script("return page.model.overlapColours.length"), 6)
        self.assertIn("purple", self.find("legend").text)
        self.assertEqual(self.script("""
            const view = page.views[1];
            return view.rings.slice(0, 2).map(({element}) => {
              const box = element.getBoundingClientRect();
              return view.pieceAt(box.x + box.width / 2, box.y + box.height / 2);
            });"""), [17, 18])
        self.expect_ends_as_in(net)

    def test_names_stay_text(self):
        name = "<!--<script><img src=x onerror=alert(1)>&amp;\"'.txt"
        (self.folder / name).write_text("0 0 0\n")
        self.run_program("draw", name, "-o", "net.html")
        self.open_page()
        self.assertEqual(self.find("title").text, name + ", delta")
        self.assertEqual(self.browser.find_elements(By.TAG_NAME, "img"), [])
        self.assertIn("Permission is hereby granted", (self.folder / "net.html").read_text())

    def test_it_says_so_if_there_is_no_webgl(self):
        self.open_unfolding("star", 1, "delta")
        self.assertFalse(self.find("no-webgl").is_displayed())
        self.browser = start_browser("--disable-3d-apis")
        self.addCleanup(self.browser.quit)
        self.open_page()
        self.assertIn("needs WebGL", self.find("no-webgl").text)
        self.assertIn("genus", self.find("figures").text)


if __name__ == "__main__":
    PROGRAM, DATA = (Path(word).resolve() for word in sys.argv[1:3])
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
