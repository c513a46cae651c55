// A feed's quarter-hours, from the `Curve` of operations/desk/site.py.

const CHART_HEIGHT = 300;
const FEWEST_SLOTS = 8;
const ZONE = "Europe/Prague";

function drawChart(card) {
  const curve = JSON.parse(card.dataset.curve);
  const words = JSON.parse(card.dataset.words);
  const [plot, readout] = [card.querySelector(".plot"), card.querySelector(".readout")];
  const colour = (name) => getComputedStyle(card).getPropertyValue(`--${name}`);
  const locale = document.documentElement.lang === "cs" ? "cs" : "en-GB";
  const number = new Intl.NumberFormat(locale, { maximumFractionDigits: 3 });
  const day = new Intl.DateTimeFormat(locale, { timeZone: ZONE, day: "numeric", month: "short" });
  const clock = new Intl.DateTimeFormat(locale, { timeZone: ZONE, hour: "2-digit", minute: "2-digit" });
  const slots = curve.draw_w.length;
  const timeOf = (slot) => curve.start_s + slot * curve.step_s;
  // The last value is repeated at the month's end, so that its step has a width.
  const inKw = (watts) => [...watts, watts.at(-1)].map((value) => (value === null ? null : value / 1000));
  const [draw, net] = [inKw(curve.draw_w), inKw(curve.net_w)];
  const limits = [[curve.capacity_w, "bad", [7, 5]], [curve.input_w, "ink", [2, 4]]].filter(([watts]) => watts);
  const peak = net.indexOf(Math.max(...net));
  const hint = readout.textContent;

  function tell(slot) {
    if (slot === null || slot >= slots) return (readout.textContent = hint);
    const power = (kw) => (kw === null ? "–" : `${number.format(kw)} kW`);
    const [from, to] = [timeOf(slot) * 1000, timeOf(slot + 1) * 1000];
    const deducted = net[slot] === draw[slot] ? "" : ` · ${words.net}: ${power(net[slot])}`;
    readout.textContent = `${day.format(from)} ${clock.format(from)}–${clock.format(to)} · ${words.draw}: ${power(draw[slot])}${deducted}`;
  }

  function drawGapsAndLimits({ ctx, bbox }) {
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.fillStyle = `${colour("bad")}33`;
    for (const gap of curve.gaps) {
      const [left, right] = gap.map((slot) => chart.valToPos(timeOf(slot), "x", true));
      ctx.fillRect(left, bbox.top, Math.max(right - left, 2 * devicePixelRatio), bbox.height);
    }
    for (const [watts, name, dashes] of limits) {
      const y = chart.valToPos(watts / 1000, "y", true);
      Object.assign(ctx, { strokeStyle: colour(name), lineWidth: 1.5 * devicePixelRatio });
      ctx.setLineDash(dashes.map((length) => length * devicePixelRatio));
      ctx.beginPath();
      ctx.moveTo(bbox.left, y);
      ctx.lineTo(bbox.left + bbox.width, y);
      ctx.stroke();
    }
    ctx.restore();
  }

  const area = (name) => ({ stroke: colour(name), fill: colour(name), width: 1, points: { show: false }, paths: uPlot.paths.stepped({ align: 1, alignGaps: 1, ascDesc: true }) });
  const axis = { stroke: colour("soft"), font: `12px ${getComputedStyle(card).fontFamily}`, grid: { stroke: colour("rule"), width: 1 }, ticks: { show: false } };
  const top = Math.max(...draw, ...limits.map(([watts]) => watts / 1000), 0.001) * 1.08;
  const label = (seconds, position) => {
    const [date, time] = [day.format(seconds * 1000), clock.format(seconds * 1000)];
    return time === "00:00" ? date : position ? time : `${time}\n${date}`;
  };
  const slotAt = (x) => Math.floor((chart.posToVal(x, "x") - curve.start_s) / curve.step_s);
  const chart = new uPlot(
    {
      width: plot.clientWidth,
      height: CHART_HEIGHT,
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), ZONE),
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { setScale: false } },
      scales: { y: { range: [0, top] } },
      series: [{}, area("cut"), area("load")],
      axes: [
        { ...axis, size: 44, gap: 8, space: 64, values: (_, times) => times.map(label) },
        { ...axis, size: 74, values: (_, ticks) => ticks.map((kw) => `${number.format(kw)} kW`) },
      ],
      hooks: {
        draw: [drawGapsAndLimits],
        setCursor: [({ cursor }) => cursor.event && tell(cursor.left < 0 ? null : slotAt(cursor.left))],
        setSelect: [({ select }) => {
          if (!select.width) return;
          const [first, last] = [slotAt(select.left), slotAt(select.left + select.width)];
          chart.setSelect({ width: 0, height: 0 }, false);
          show((first + last + 1) / 2, last + 1 - first);
        }],
      },
    },
    [draw.map((_, slot) => timeOf(slot)), draw, net],
    plot,
  );

  function show(middle, wanted) {
    const width = Math.min(Math.max(Math.round(wanted), FEWEST_SLOTS), slots);
    const first = Math.min(Math.max(Math.round(middle - width / 2), 0), slots - width);
    chart.setScale("x", { min: timeOf(first), max: timeOf(first + width) });
  }

  card.querySelector(".tools").addEventListener("click", ({ target }) => {
    const { min, max } = chart.scales.x;
    const [middle, width] = [((min + max) / 2 - curve.start_s) / curve.step_s, (max - min) / curve.step_s];
    const moves = {
      earlier: [middle - width / 2, width],
      later: [middle + width / 2, width],
      in: [middle, width / 3],
      out: [middle, width * 3],
      peak: [peak, 24],
      all: [0, slots],
    };
    if (!target.dataset.move) return;
    show(...moves[target.dataset.move]);
    tell(target.dataset.move === "peak" ? peak : null);
  });
  const resizing = new ResizeObserver(() => chart.setSize({ width: plot.clientWidth, height: CHART_HEIGHT }));
  resizing.observe(plot);
  card.addEventListener("htmx:beforeCleanupElement", ({ target }) => {
    if (target !== card) return;
    resizing.disconnect();
    chart.destroy();
  });
}

htmx.onLoad(() => document.querySelectorAll(".chart:has(.plot:empty)").forEach(drawChart));
