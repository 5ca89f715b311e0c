// Draws each figure of a report from the JSON inside it.
'use strict';
(() => {
  // Okabe and Ito's colours and the viridis scale stay distinct for colour-blind readers.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999933'];
  const FILLS = ['#e69f00', '#56b4e9', '#cc79a7', '#009e73', '#f0e442', '#d55e00', '#0072b2', '#999999'];
  const VIRIDIS = ['#fde725', '#5ec962', '#21918c', '#3b528b', '#440154'];
  const SYMBOLS = ['circle', 'diamond', 'triangle', 'rect'];
  const DASHES = ['solid', 'dashed', 'dotted'];
  const INK = '#1c2430';

  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const short = value => String(Number(Number(value).toPrecision(4)));
  const named = (label, gap) => ({
    name: label, nameLocation: 'middle', nameGap: gap, nameTextStyle: {fontSize: 13, color: INK},
  });
  const cells = (axis, gap) => ({type: 'category', data: axis.steps, axisTick: {alignWithLabel: true}, ...named(axis.label, gap)});
  const numbers = (scale, gap) => ({
    type: scale.log ? 'log' : 'value', scale: true, axisLine: {onZero: false}, ...named(scale.label, gap),
    axisLabel: {formatter: value => value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3)
      ? value.toExponential().replace('+', '') : String(Number(value.toPrecision(10)))},
  });

  // A tooltip is built as an element, so that a name in it stays text.
  const tooltip = describe => ({
    confine: true,
    formatter: item => make('span', {textContent: describe(item), style: 'white-space: pre-line'}),
  });

  // Each line's value where the pointer stands: that of its nearest point, or of its last step.
  function valuesAt(data, x) {
    const far = (series, point) => series.style === 'steps' && point[0] > x ? Infinity : Math.abs(point[0] - x);
    return [`${data.x.label}: ${short(x)}`].concat(data.series.flatMap(series => {
      const points = series.points.filter(point => point.every(Number.isFinite));
      const nearest = points.reduce((a, b) => far(series, b) <= far(series, a) ? b : a, points[0]);
      const covered = series.style === 'points' ? nearest?.[0] === x : points.some(point => point[0] <= x) && points.some(point => point[0] >= x);
      return covered ? [`${series.name}: ${short(nearest[1])}${nearest[0] === x || series.style === 'steps' ? '' : ` at ${short(nearest[0])}`}`] : [];
    })).join('\n');
  }

  // An action keeps its colour on every map of the page, whichever others are in view.
  const fills = new Map([['replace nothing', '#eef1f4'], ['leave all', '#eef1f4']]);
  function fillOf(action) {
    if (!fills.has(action)) {
      const number = fills.size - 2;
      fills.set(action, FILLS[number] ?? `hsl(${Math.round(number * 137.5) % 360}, 55%, ${55 + 12 * (number % 3)}%)`);
    }
    return fills.get(action);
  }

  // Plots that measure the same things share their ranges, by an unseen series through the corners of them all.
  function corners(data, kin) {
    const points = kin.filter(other => other.x.label === data.x.label && other.y.label === data.y.label)
      .flatMap(other => other.series.flatMap(series => series.points))
      .filter(point => point.every(Number.isFinite) && (point[0] > 0 || !data.x.log) && (point[1] > 0 || !data.y.log));
    const corner = pick => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
    return {type: 'scatter', symbolSize: 0, silent: true, tooltip: {show: false}, data: points.length ? [corner(Math.min), corner(Math.max)] : []};
  }

  function plot(data, element, kin) {
    return {
      color: data.series.map(series => COLOURS[series.look % COLOURS.length]),
      legend: {top: 6, show: data.series.length > 1},
      grid: {left: 70, right: 24, top: 44, bottom: 52},
      tooltip: data.series.some(series => series.style !== 'points' && series.points.length > 2)
        || data.series.every(series => series.style !== 'points')
        ? {trigger: 'axis', ...tooltip(items => valuesAt(data, items[0].value[0]))}
        : tooltip(item => `${item.seriesName}: ${short(item.value[0])}, ${short(item.value[1])}`),
      xAxis: numbers(data.x, 30),
      yAxis: numbers(data.y, 52),
      series: data.series.map((series, index) => series.style === 'points'
        ? {type: 'scatter', name: series.name, data: series.points, symbol: SYMBOLS[series.look % 4], z: 3 + index,
          symbolSize: series.points.length > 150 ? 5 : 10}
        // The library gives the symbol under the pointer no layer unless its line names one.
        : {type: 'line', zlevel: 0, name: series.name, data: series.points, step: series.style === 'steps' && 'end',
          symbol: SYMBOLS[series.look % 4], showSymbol: series.points.length < 2, lineStyle: {type: DASHES[series.look % 3], width: 2.5}})
        .concat(corners(data, kin)),
    };
  }

  function bars(data, element) {
    element.style.height = `${80 + 38 * data.names.length}px`;
    return {
      color: COLOURS,
      grid: {left: 10, right: 60, top: 10, bottom: 32, containLabel: true},
      xAxis: {type: 'value', ...named(data.label, 28)},
      yAxis: {type: 'category', data: data.names, inverse: true},
      series: [{type: 'bar', data: data.values, label: {show: true, position: 'right', formatter: item => short(item.value)}}],
    };
  }

  // A table's rows run across and its columns up, so that the first part lies across as it does on a policy map.
  function heat(data, element, kin) {
    const unit = 10 ** data.decimals;
    const all = data.values.flat().map(value => value / unit);
    const shared = kin.flatMap(other => other.values.flat().map(value => value / 10 ** other.decimals));
    const least = shared.reduce((a, b) => Math.min(a, b));
    const most = Math.max((Math.round(least * unit) + 1) / unit, shared.reduce((a, b) => Math.max(a, b)));
    const faded = new Set(data.faded);
    const width = data.x.steps.length;
    return {
      grid: {left: 76, right: 62, top: 12, bottom: 70},
      tooltip: tooltip(item => `${data.y.steps[item.value[0]]}, ${data.x.steps[item.value[1]]}: ${item.value[2]}`),
      xAxis: {...cells(data.y, 50), axisLabel: {rotate: 45}},
      yAxis: cells(data.x, 54),
      visualMap: {min: least, max: most, right: 0, top: 'center', text: [String(most), String(least)], inRange: {color: VIRIDIS}},
      series: [{
        type: 'heatmap', progressive: 0, label: {show: data.y.steps.length <= 16, fontSize: element.clientWidth < 420 ? 9 : 12},
        data: all.map((value, cell) => ({
          value: [Math.floor(cell / width), cell % width, value],
          itemStyle: {opacity: faded.has(cell) ? 0.25 : 1, borderColor: '#fff', borderWidth: width <= 30 ? 1 : 0},
          label: {opacity: 1, color: !faded.has(cell) && value - least > 0.45 * (most - least) ? '#fff' : INK},
        })),
      }],
    };
  }

  // The view says which axis runs across and which up, and where the others are held.
  function slice(data, view) {
    const across = data.axes[view.across];
    const up = data.axes[view.up] || {label: '', steps: ['']};
    const points = [];
    across.steps.forEach((_, x) => up.steps.forEach((__, y) => {
      const cell = data.axes.reduce((index, axis, i) =>
        index * axis.steps.length + (i === view.across ? x : i === view.up ? y : view.held[i]), 0);
      points.push([x, y, data.notes[data.cellNotes[cell]] || '', data.cells[cell]]);
    }));
    return {across, up, points};
  }

  function policy(data, view) {
    const {across, up, points} = slice(data, view);
    const present = [...new Set(points.map(point => point[3]))].sort((a, b) => a - b);
    const fill = action => fillOf(data.actions[action]);
    const small = Math.max(across.steps.length, up.steps.length) <= 36;
    const everyTenth = axis => axis.steps.length > 36 && axis.steps[0] === '1' && axis.steps.at(-1) === String(axis.steps.length)
      ? {interval: index => index === 0 || index % 10 === 9, showMaxLabel: true} : {showMaxLabel: true};
    // The axis's name clears its longest step, at about seven pixels a character.
    const nameGap = 18 + 7 * up.steps.reduce((most, step) => Math.max(most, step.length), 4);
    return {
      grid: {left: nameGap + 20, right: 20, top: 36, bottom: 56},
      legend: {top: 2, selectedMode: false, data: present.map(action => data.actions[action]).concat(data.path.length ? ['path from new'] : [])},
      tooltip: tooltip(item => item.seriesType !== 'heatmap' ? item.seriesName
        : `${across.steps[item.value[0]]}, ${up.steps[item.value[1]]}: ${item.seriesName}`
          + (item.value[2] ? `, then wait ${item.value[2]}` : '')),
      xAxis: {...cells(across, 32), axisLabel: everyTenth(across)},
      yAxis: {...cells(up, nameGap), axisLabel: everyTenth(up)},
      visualMap: {
        show: false, type: 'piecewise', dimension: 3, seriesIndex: present.map((_, i) => i),
        pieces: present.map(action => ({value: action, color: fill(action)})),
      },
      series: present.map(action => ({
        type: 'heatmap', name: data.actions[action], progressive: 0, data: points.filter(point => point[3] === action),
        itemStyle: {color: fill(action), borderColor: small ? '#fff' : fill(action), borderWidth: 1},
        label: {show: small && data.cellNotes.length > 0, minMargin: 4, color: INK, fontSize: across.steps.length > 22 || innerWidth < 500 ? 9 : 12, formatter: item => item.value[2]},
        labelLayout: {hideOverlap: true},
      })).concat(data.path.length ? [{
        type: 'line', name: 'path from new', data: data.path, symbol: 'circle', symbolSize: 5, showAllSymbol: true,
        itemStyle: {color: INK}, lineStyle: {width: 1.5},
      }] : []),
    };
  }

  function choice(label, options, selected, change) {
    const element = make('label', {textContent: label});
    const select = element.appendChild(document.createElement('select'));
    options.forEach(([value, text]) => select.add(new Option(text, value, false, value === selected)));
    select.addEventListener('change', () => change(Number(select.value)));
    return element;
  }

  // The two menus of the axes stay in place, so that the one which was changed keeps the focus.
  function drawPolicy(data, view, element, draw) {
    const controls = make('div', {className: 'controls'});
    const axes = data.axes.map((axis, i) => [i, axis.label]).filter(([i]) => data.axes[i].steps.length > 1);
    const pick = (side, other) => axis => {
      view[other] = view[other] === axis ? view[side] : view[other];
      view[side] = axis;
      controls.querySelectorAll('select')[other === 'across' ? 0 : 1].value = view[other];
      update();
    };
    controls.append(choice('Across', axes, view.across, pick('across', 'up')), choice('Up', axes, view.up, pick('up', 'across')));
    function update() {
      [...controls.children].slice(2).forEach(held => held.remove());
      controls.append(...axes.filter(([i]) => i !== view.across && i !== view.up).map(([i, label]) =>
        choice(label, data.axes[i].steps.map((step, level) => [level, step]), view.held[i], level => {
          view.held[i] = level;
          draw(policy(data, view));
        })));
      draw(policy(data, view));
    }
    if (axes.length > 2) {
      element.before(controls);
    }
    update();
  }

  // Each chart's data as rows, of which the first has the headings.
  const ROWS = {
    plot: data => [['series', data.x.label, data.y.label], ...data.series.flatMap(series =>
      series.points.map(point => [series.name, ...point.map(value => value === null ? '' : Number(value.toPrecision(7)))]))],
    bars: data => [['', data.label], ...data.names.map((name, i) => [name, short(data.values[i])])],
    heat: data => [[`${data.y.label} (down), ${data.x.label} (across)`, ...data.x.steps],
      ...data.values.map((row, i) => [data.y.steps[i], ...row.map(value => value / 10 ** data.decimals)])],
    policy: (data, view) => {
      const {across, up, points} = slice(data, view);
      return [[across.label, up.label, 'action'], ...points.map(([x, y, note, action]) =>
        [across.steps[x], up.steps[y], data.actions[action] + (note ? `, then wait ${note}` : '')])];
    },
  };

  // The table is only built while it is open. Returns what brings it up to date.
  function offerData(figure, rows) {
    const fold = figure.appendChild(make('details', {className: 'data'}));
    fold.append(make('summary', {textContent: 'The data as a table'}), make('div', {className: 'listing'}));
    const fill = () => {
      const table = make('table');
      (fold.open ? rows() : []).forEach((cells, row) =>
        table.insertRow().append(...cells.map(cell => make(row ? 'td' : 'th', {textContent: cell}))));
      fold.lastChild.replaceChildren(fold.open ? table : '');
    };
    fold.addEventListener('toggle', fill);
    return fill;
  }

  // A legend wraps as the width demands, so it is measured, and the chart grows by its height and starts below it.
  function clearLegend(chart, element) {
    element.style.height = '';
    chart.resize();
    const legend = chart.getModel().getComponent('legend');
    const height = legend.get('show') ? chart.getViewOfComponentModel(legend).group.getBoundingRect().height : 0;
    element.style.height = `${element.clientHeight + height}px`;
    chart.setOption({grid: {top: height + 20}});
  }

  const read = figure => JSON.parse(figure.querySelector('script').textContent);

  // Opens the sections that are closed, and returns what closes them again.
  function unfold() {
    const closed = [...document.querySelectorAll('details:not([open], .data)')];
    closed.forEach(fold => fold.open = true);
    return () => closed.forEach(fold => fold.open = false);
  }

  let refold = unfold();
  for (const figure of document.querySelectorAll('figure')) {
    const data = read(figure);
    const element = figure.querySelector('.chart');
    element.setAttribute('role', 'img');
    element.setAttribute('aria-label', data.title);
    const kin = () => [...figure.parentNode.querySelectorAll(`figure.${data.type}`)].map(read);
    const option = data.type === 'policy' ? null : {plot, bars, heat}[data.type](data, element, kin());
    const chart = echarts.init(element, null, {renderer: 'svg'});
    const view = {across: data.across, up: data.across + 1, held: data.axes?.map(() => 0)};
    const refill = offerData(figure, () => ROWS[data.type](data, view));
    const fit = () => {
      if (!figure.closest('.section').open || matchMedia('print').matches) {
        return;
      }
      if (data.type === 'plot' || data.type === 'policy') {
        clearLegend(chart, element);
      }
      chart.resize();
      element.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    };
    const draw = next => {
      chart.setOption({animation: false, textStyle: {color: INK}, ...next}, true);
      fit();
      refill();
    };
    if (option) {
      draw(option);
    } else {
      drawPolicy(data, view, element, draw);
    }
    const refit = () => element.clientWidth === chart.getWidth() || fit();
    window.addEventListener('resize', refit);
    figure.closest('.section').addEventListener('toggle', refit);
  }
  refold();
  document.querySelectorAll('nav a').forEach(link => link.addEventListener('click', () => document.querySelector(link.hash).open = true));
  window.addEventListener('beforeprint', () => refold = unfold());
  window.addEventListener('afterprint', () => refold());
})();
