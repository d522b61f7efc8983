package browsertest

import (
	"flag"
	"fmt"
	"testing"
)

var rounds = flag.Int("rounds", 3000, "mutated links and lessons to try")

// A mutated link or lesson is read, or refused with a message of ours: a TypeError
// or the like would be a crash.
func TestMutatedLinksAndLessons(t *testing.T) {
	b := open(t, nil, "/")
	b.expect(fmt.Sprintf(`(async () => {
		const m = Object.assign({}, ...await Promise.all(["model/link.js", "model/graph.js", "model/rational.js", "teach/lesson.js", "net/sources.js", "dom/math.js", "stage/camera.js"].map(load)));
		let seed = 1;
		const random = (n) => (seed = seed * 48271 %% 2147483647) %% n;
		const bits = ["{", "}", "[[", "]]", "$", "_", "^", "**", '"', "\\", "null", "-1", "1e999", "0", ".", "/", "&", "=", "%%", ":", "\ud800", "__proto__", "constructor", "//x", "[]", "9".repeat(40)];
		const mutate = (text) => {
			for (let i = random(3); i >= 0; i--) {
				const at = random(text.length + 1);
				text = text.slice(0, at) + (random(4) ? bits[random(bits.length)] : "") + text.slice(at + random(8));
			}
			return text;
		};
		const lesson = await (await fetch("/lessons/5-phases.json")).text(), packed = await m.pack(lesson);
		const links = ["v=1&example=figure1&n=4&algorithm=lmp&step=1.2-0.500&view=1.3_20_-4", "v=1&family=grid&n=9&seed=2&lambda=1/2&step=end"];
		const readers = {
			link(text) {
				const query = new URLSearchParams(text), source = m.readSource(query, false, []), step = m.readStep(query.get("step"), 3, []);
				const camera = Object.assign(new m.Camera(() => {}), {setting: query.get("view") ?? ""});
				m.readAlgorithm(query, "algorithm", "kss", []);
				const sound = m.sameSource(source, m.readSource(m.writeSource(source), false, [])) && step.phase <= 4 && step.event >= 1 && step.t > 0 && step.t <= 1;
				if (!sound || /NaN|Inf/.test(camera.setting)) throw new TypeError("misread");
			},
			lesson: (text) => m.readLesson(text, "file").slides.forEach((slide) => m.prose(slide.text)),
			packed: (text) => m.unpack(text, "lesson"),
			amount: (text) => m.parse(m.readAmount(text, "it", true) ?? "0"),
		};
		const faults = [], outcomes = new Set();
		for (let i = 0; i < %d; i++) {
			const [name, text] = [["link", links[i %% 3 %% 2]], ["lesson", lesson], ["packed", packed], ["amount", "-12.5e3"]][i %% 4], mutant = mutate(text);
			try {
				await readers[name](mutant);
				outcomes.add(name + " read");
			} catch (error) {
				outcomes.add(name + " refused");
				if (error.name !== "Error" || /undefined|is not a function|Cannot /.test(error.message)) faults.push(name + ": " + error + " on " + mutant.slice(0, 120));
			}
		}
		return [faults.slice(0, 5), ["lesson read", "lesson refused", "packed refused", "amount read", "amount refused"].every((o) => outcomes.has(o))];
	})()`, *rounds), ",true")
}

func TestHostileNamesStayTextInEveryView(t *testing.T) {
	const names = `["</script><b>x</b>", "\\input{x}", "=1+1"]`
	b := open(t, read(t, `{"graph": {"root": "r", "name": "<b>x</b>"}, "nodes": [{"id": "r"}, {"id": "\\input{x}", "cost": 2},
		{"id": "</script><b>x</b>", "penalty": 9}, {"id": "=1+1", "penalty": 5}], "edges": [{"source": "r", "target": "\\input{x}"},
		{"source": "\\input{x}", "target": "</script><b>x</b>"}, {"source": "\\input{x}", "target": "=1+1"}]}`), "/")
	for _, path := range []string{"/?step=1.3", "/?predict=1&step=1.1", "/compare?step=1.3", "/proof?step=1.3", "/proof?tab=charges", "/edit?file=1", "/lambda"} {
		b.visit(path)
		b.until(`!text("main").includes("Going through")`)
		b.expect(`[`+names+`.every((name) => text("main").includes(name)), texts("b").includes("x")]`, "true,false")
	}
}
