package viewer

import (
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/tui/internal/canvas"
	"github.com/dikin/dikin/tui/internal/easel"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/pane"
)

func (v *Viewer) dualFigure(size figure.Size) *figure.Figure { return v.sheet.Dual(v.pictured(), size) }

// DrawPictures shows the usual picture and the step's panels, or one of them alone.
func (v *Viewer) DrawPictures(area grid.View) {
	const leastHeight = 11
	if v.shown == nil {
		layout.Computing(area)
		return
	}
	m, _ := v.onEasel()
	panels := m.Panels()
	draw := func(index int, area grid.View) {
		if index == 0 {
			v.drawPlane(area)
		} else {
			pane.Figure(area, panels[index-1].Fitted)
		}
	}
	count := len(panels) + 1
	tiles := layout.Tiles(area, count)
	areCramped := tiles[0].W < leastPictureWidth || tiles[0].H < leastHeight
	if v.singlesOut(count) || areCramped || v.isPresenting() {
		draw(v.pictureAlone(count), area)
		return
	}
	for i, tile := range tiles {
		draw(i, tile)
	}
}

// singlesOut reports that the user has chosen one of so many pictures.
func (v *Viewer) singlesOut(count int) bool { return v.panel > 0 && v.panel <= count }

// pictureAlone returns the index of the one to show, where the usual picture is 0. If the user has
// not chosen, a plane or solid problem without a drawing of its own shows itself, and any other its first panel.
func (v *Viewer) pictureAlone(count int) int {
	if v.panel > 0 {
		return v.panel % count
	}
	showsItself := len(v.variables()) == 2 || v.sheet.Solid
	if showsItself && !v.shown.Scenario.Illustrate(new(sketch.Sketch)) {
		return 0
	}
	return 1 % count
}

// onEasel is the pictured moment, or the last that has a scene while that one's is on its way.
func (v *Viewer) onEasel() (m picture.Moment, isBehind bool) {
	m = v.pictured()
	if m.Step != v.moment.Step {
		return m, false
	}
	return v.Described()
}

// subject is the usual picture.
func (v *Viewer) subject(size figure.Size) easel.Subject {
	m, isBehind := v.onEasel()
	return easel.Subject{
		Sheet: v.sheet, Moments: []picture.Moment{m}, IsBehind: isBehind, View: v.visibleView(), Size: size,
		Paint: func(s easel.Subject) picture.Picture { return s.Sheet.Draw(s.Moments[0], s.View, s.Size) },
	}
}

// drawPlane draws the usual picture, in the plane of two variables.
func (v *Viewer) drawPlane(area grid.View) {
	inside := area.Inset(1, 1)
	surface := canvas.New(inside)
	if v.sheet.Solid {
		surface = surface.WithoutAxes(inside)
	}
	shapes := v.easel.Picture(area, v.subject(surface.Size()))
	area.Box(shapes.Title, shapes.Note)
	surface.Draw(&shapes.Figure)
	v.plane = Plane{surface: surface, window: shapes.Window, locate: shapes.Locate}
}

// AddToPaper puts the pane that is on show on a sheet, made of the same shapes.
// The pictures stay as they are now, and may be drawn on any goroutine.
func (v *Viewer) AddToPaper(sheet *export.Sheet) {
	if v.tab == chartsTab {
		for _, plot := range v.charts.Plots(v.moment) {
			sheet.Charts = append(sheet.Charts, plot.Chart)
		}
		return
	}
	m, usual := v.pictured(), v.subject(figure.Size{})
	if usual.IsBehind {
		usual.Moments[0] = m
	}
	sheet.Pictures = append(sheet.Pictures, easel.OnPaper(v.ctx, usual))
	for _, panel := range m.Panels() {
		sheet.Pictures = append(sheet.Pictures, panel.Fitted)
	}
	if count := len(sheet.Pictures); v.singlesOut(count) {
		sheet.Pictures = sheet.Pictures[v.pictureAlone(count):][:1]
	}
	if v.tab == dualTab && v.sheet.HasDual() {
		usual.Paint = paintDual
		sheet.Pictures = append(sheet.Pictures, easel.OnPaper(v.ctx, usual))
	}
}

func paintDual(s easel.Subject) picture.Picture {
	return picture.Picture{Figure: *s.Sheet.Dual(s.Moments[0], s.Size)}
}
