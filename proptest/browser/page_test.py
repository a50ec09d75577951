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

    def test_a_spiral_peels_off_in_order_and_stays_in_view(self):
        self.open_unfolding("exponential", 3, "epsilon")
        flat = corners_in_file(self.folder / "net.json", True)
        peeled = []
        for progress in 0.3, 0.5, 0.7:
            self.slide_to(progress)
            drawn = self.drawn_corners()
            lying = [max(abs(drawn[i + k] - flat[i + k]) for k in range(12)) < 1e-3 for i in range(0, len(flat), 12)]
            peeled.append(sum(lying) / len(lying))
            self.assertLess(self.script("""
                const {corners, camera} = page.views[0];
                let most = 0;
                for (let i = 0; i < corners.length; i += 3) {
                  const seen = new THREE.Vector3().fromArray(corners, i).project(camera);
                  most = Math.max(most, ...seen.toArray().map(Math.abs));
                }
                return most;"""), 1)
        for share, expected in zip(peeled, (0.25, 0.45, 0.7)):
            self.assertAlmostEqual(share, expected, delta=0.15)

    def test_it_paints_the_pieces_in_their_colours(self):
        self.open_unfolding("star", 2, "delta")
        self.press("progress", Keys.END)
        painted, wanted = self.script("""
            const view = page.views[0];
            view.renderer.render(view.scene, view.camera);
            const gl = view.renderer.getContext();
            const middle = new THREE.Box3().setFromArray(view.corners.subarray(0, 12)).getCenter(new THREE.Vector3());
            middle.project(view.camera);
            const pixel = new Uint8Array(4);
            gl.readPixels((middle.x + 1) * gl.drawingBufferWidth / 2, (middle.y + 1) * gl.drawingBufferHeight / 2,
                          1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
            return [Array.from(pixel), page.model.pieces[0][5]];""")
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
        slider = self.find("progress").rect
        self.assertLess(slider["y"] + slider["height"], 640)
        for kind, spread in ("touchStart", 20), ("touchMove", 60), ("touchEnd", None):
            fingers = [{"x": 180 + side * spread, "y": 250} for side in (-1, 1)] if spread else []
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
        self.settle()
        self.assertAlmostEqual(self.script("return page.views[0].zoom"), 3, delta=0.1)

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
