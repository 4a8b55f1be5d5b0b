package raster

// Hairline is the width in pixels up to which a line is painted two pixels at a time.
const Hairline = 1.05

func (b *band) line(s segment, o *op) {
	if o.width <= Hairline {
		b.hairline(s, toPixel(o.fill), alphaOf(o.fill)*o.width)
	} else {
		b.capsule(s, o, false)
	}
}

func (b *band) path(segments []segment, o *op) {
	top, bottom := float32(b.top)-o.width-1, float32(b.bottom)+o.width+1
	for _, s := range segments {
		switch {
		case (s.y0 < top && s.y1 < top) || (s.y0 > bottom && s.y1 > bottom):
		case o.width <= Hairline && abs(s.x1-s.x0)+abs(s.y1-s.y0) > 0.5:
			b.line(s, o)
		default:
			b.capsule(s, o, true)
		}
	}
	ink := toPixel(o.fill)
	for _, i := range b.covered {
		b.pixels[i] = blend(b.pixels[i], ink, uint64(b.coverage[i]))
		b.coverage[i] = 0
	}
	b.covered = b.covered[:0]
}

// hairline steps along the longer axis u and shares each step's ink between two pixels along v
// (Xiaolin Wu, "An efficient antialiasing technique", 1991).
func (b *band) hairline(s segment, ink pixel, alpha float32) {
	u0, v0, u1, v1 := s.x0, s.y0, s.x1, s.y1
	uMin := 0
	uMax := b.width
	vMin, vMax := b.top, b.bottom
	uStep := 1
	vStep := b.stride
	if abs(v1-v0) > abs(u1-u0) {
		u0, v0, u1, v1 = v0, u0, v1, u1
		uMin, vMin = vMin, uMin
		uMax, vMax = vMax, uMax
		uStep, vStep = vStep, uStep
	}
	if u0 > u1 {
		u0, v0, u1, v1 = u1, v1, u0, v0
	}
	if u1-u0 < 1e-4 {
		return
	}
	slope := (v1 - v0) / (u1 - u0)
	alpha *= sqrt(1 + slope*slope)
	if alpha > opaque {
		alpha = opaque
	}
	start, end := floor(u0), floor(u1)
	first := max(start, uMin)
	last := min(end, uMax-1)
	if last-first > 8 && abs(slope) > 1e-3 {
		enter, leave := u0+(float32(vMin)-1-v0)/slope, u0+(float32(vMax)+1-v0)/slope
		if slope < 0 {
			enter, leave = leave, enter
		}
		first = max(first, int(enter)-1)
		last = min(last, int(leave)+1)
	}

	// v is in 32.32 fixed point, measured from the margin, so that its whole part is the upper pixel.
	dv := int64(slope * one)
	v := int64((v0+(float32(start)+0.5-u0)*slope+0.5)*one) + int64(first-start)*dv - int64(vMin)*one
	limit := uint64(vMax-vMin+1) * one
	for ; first <= last && uint64(v) >= limit; first++ {
		v += dv
	}
	for first <= last && uint64(v+int64(last-first)*dv) >= limit {
		last--
	}
	if b.hazy {
		alpha *= 1 + alpha/(3*opaque) // about the density that lets through as much as this alpha
	}
	steps := func(from, to int, weight float32) {
		w := walk{
			at:     (from - uMin + 1) * uStep,
			steps:  to - from + 1,
			uStep:  uStep,
			vStep:  vStep,
			v:      v + int64(from-first)*dv,
			dv:     dv,
			weight: uint64(weight + 0.5),
		}
		if b.hazy {
			w.add(b.haze)
		} else {
			w.blend(b.pixels, ink)
		}
	}
	// The steps at the line's ends are only partly covered.
	from, to := first, last
	if from == start && from <= to {
		steps(from, from, alpha*(min(u1, float32(from+1))-u0))
		from++
	}
	if to == end && from <= to {
		steps(to, to, alpha*(u1-float32(to)))
		to--
	}
	if from <= to {
		steps(from, to, alpha)
	}
}

const one = 1 << 32

// walk is a run of a hairline's steps, all within the band. Its loops are kept apart from the setting
// up, so that their variables stay in registers.
type walk struct {
	at, steps, uStep, vStep int
	v, dv                   int64
	weight                  uint64
}

//go:noinline
func (w *walk) blend(pixels []pixel, ink pixel) {
	for at, v, left := w.at, w.v, w.steps; left > 0; at, v, left = at+w.uStep, v+w.dv, left-1 {
		i := at + int(v>>32)*w.vStep
		lower := (uint64(uint32(v))*w.weight + one/2) >> 32
		pixels[i] = blend(pixels[i], ink, w.weight-lower)
		pixels[i+w.vStep] = blend(pixels[i+w.vStep], ink, lower)
	}
}

//go:noinline
func (w *walk) add(haze []uint32) {
	for at, v, left := w.at, w.v, w.steps; left > 0; at, v, left = at+w.uStep, v+w.dv, left-1 {
		i := at + int(v>>32)*w.vStep
		lower := (uint64(uint32(v))*w.weight + one/2) >> 32
		haze[i] += uint32(w.weight - lower)
		haze[i+w.vStep] += uint32(lower)
	}
}

// capsule paints a wide line with round ends, or with gather only notes its coverage.
func (b *band) capsule(s segment, o *op, gather bool) {
	radius := o.width / 2
	alpha := alphaOf(o.fill)
	ink := toPixel(o.fill)
	if radius < 0.5 {
		radius = 0.5
		alpha *= o.width
	}
	dx, dy := s.x1-s.x0, s.y1-s.y0
	length := sqrt(dx*dx + dy*dy)
	if length < 1e-4 {
		dx, dy = 1, 0
	} else {
		dx, dy = dx/length, dy/length
	}
	reach := radius + 0.5
	x0, y0 := min(s.x0, s.x1)-reach, min(s.y0, s.y1)-reach
	x1, y1 := max(s.x0, s.x1)+reach, max(s.y0, s.y1)+reach
	left, top, right, bottom := b.within(x0, y0, x1, y1)
	slanted := abs(dy) > 0.01
	run := dx / dy
	halfSpan := reach / abs(dy)
	for y := top; y < bottom; y++ {
		py := float32(y) + 0.5 - s.y0
		from := left
		to := right
		if slanted {
			centre := s.x0 + py*run + 0.5
			from = max(from, int(centre-halfSpan))
			to = min(to, int(centre+halfSpan))
		}
		row := b.offset(0, y)
		for x := from; x < to; x++ {
			px := float32(x) + 0.5 - s.x0
			along := px*dx + py*dy
			distance := abs(px*dy - py*dx)
			if along < 0 {
				distance = sqrt(distance*distance + along*along)
			} else if beyond := along - length; beyond > 0 {
				distance = sqrt(distance*distance + beyond*beyond)
			}
			weight := uint64(min(int(alpha+0.5), max(0, int(alpha*(reach-distance)+0.5))))
			if i := row + x; !gather {
				b.pixels[i] = blend(b.pixels[i], ink, weight)
			} else if uint16(weight) > b.coverage[i] {
				if b.coverage[i] == 0 {
					b.covered = append(b.covered, int32(i))
				}
				b.coverage[i] = uint16(weight)
			}
		}
	}
}
