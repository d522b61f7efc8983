package browsertest

import "testing"

func TestRationals(t *testing.T) {
	b := open(t, nil, "/")
	with := func(expression string) string { return `load("model/rational.js").then((q) => ` + expression + ")" }
	b.expect(with(`["19", "0.25", "105/2", "40/3", "1/1024", "100000/30001", "12345678901234567", "0.00000000012", "-1.5", "0"]
		.map((s) => q.format(q.parse(s)))`), "19,0.25,52.5,40/3,≈0.00097656,≈3.3332,≈1.2346e16,1.2e-10,−1.5,0")
	b.expect(with(`q.exact(q.add(q.parse("0.1"), q.parse("0.2")))`), "0.3")
	b.expect(with(`[0.001, 1 / 3, 0.9999, 1].map((t) => q.exact(q.between(q.parse("1/3"), q.parse("10/3"), t)))`), "0.34,1.33,3.33,10/3")
	b.expect(with(`q.share(q.parse("1" + "0".repeat(400)), q.parse("4" + "0".repeat(400)))`), "0.25")
}

func TestCoreColoursAreLegible(t *testing.T) {
	b := open(t, nil, "/")
	b.expect(`load("scene/theme.js").then((m) => Object.values(m.THEMES).flatMap((theme) => theme.cores.filter((c) =>
		m.contrast(m.legible(theme, c), theme.paper) < 4.5 || m.contrast(m.textOn(c), c) < 4.5)))`, "")
	b.expect(`load("scene/theme.js").then((m) => [m.contrast("#000000", "#ffffff"), m.contrast("#777777", "#ffffff")].map((c) => c.toFixed(1)))`, "21.0,4.5")
}

// At the end of each growth, a moat covers its own vertices and no others, and
// lies inside the moat around it.
func TestMoatsHoldExactlyTheirVertices(t *testing.T) {
	b := open(t, nil, "/")
	for _, example := range []string{"figure1", "nested-moats", "network", "cvtx-two-levels"} {
		b.expect(`(async () => {
			const m = Object.assign({}, ...await Promise.all(["net/connection.js", "net/feed.js", "model/moment.js", "model/state.js",
				"scene/layout.js", "scene/scene.js", "scene/shapes.js", "scene/theme.js"].map(load)));
			const feed = await m.Feed.open(new m.Connection("ws://" + location.host + "/ws"), {example: "`+example+`"}, "kss");
			const layout = m.layOut(feed.run, feed.opened.positions);
			const depth = (blob, p) => Math.max(...blob.discs.map((d) => d.r - m.distance(p, d.at)),
				...blob.capsules.map((c) => c.r - m.distanceToSegment(p, c.from, c.to)));
			const faults = [];
			let checked = 0;
			for (const {phase} of feed.run.outline) {
				const events = await feed.phases.get(phase);
				for (const [i, event] of events.entries()) {
					if (event.kind !== "grow") continue;
					const moment = m.momentAt(feed.run, events, {phase, event: i + 1, t: 1});
					const look = {theme: m.THEMES.light, zoom: 1, hot: new Set(), selected: null};
					const blobs = new Map(m.sceneOf(moment, layout, look).filter((s) => s.type === "blob").map((s) => [Number(s.ref.slice(1)), s]));
					for (const [id, blob] of blobs) {
						const [members, outer] = [m.membersOf(moment.state, id), blobs.get(moment.state.sets[id].parent)];
						for (const [v, p] of layout.at.entries()) {
							checked++;
							const [d, r] = [depth(blob, p), layout.radius[v]];
							if (members.includes(v) ? d <= r || (outer && depth(outer, p) < d) : d > -r) faults.push([phase, i + 1, id, v].join(" "));
						}
					}
				}
			}
			return checked > 50 ? faults : "nothing was checked";
		})()`, "")
	}
}
