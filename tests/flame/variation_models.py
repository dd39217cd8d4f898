"""The later variations again, in double precision and stated another way where there is one: by complex
numbers, inversions, searches and rejection. scripts/record-later-variations runs them.

Each takes a Step and its parameters, whose defaults it states too. It gives the weighted result as a complex
number, or as that and z.
"""
import cmath
import math
from dataclasses import dataclass
from math import cos, floor, hypot, pi, sin, sqrt, tau
from random import choice, random, randrange, uniform


@dataclass
class Step:
    p: complex
    z: float
    w: float
    color: float
    is_summed: bool
    total: tuple  # of the main stage so far
    entry: tuple  # where the main stage started


def turn(angle):
    return cmath.rect(1, angle)


def sign(x):
    return -1 if x < 0 else 1


def bell():
    return sum(random() for _ in range(4)) - 2


def in_square():
    return complex(uniform(-1, 1), uniform(-1, 1))


def in_disc():
    while abs(p := in_square()) > 1:
        pass
    return p


def any_direction():
    return turn(tau * random())


def inverted(p, z):
    square = abs(p) ** 2 + z * z
    return p / square, z / square


def weighed(s, p, z):
    return s.w * p, s.w * z


def square_center(p, size):
    return size * complex(floor(p.real / size) + .5, floor(p.imag / size) + .5)


def voronoi_level(p, site, others):
    return max(2 * ((p - site) / (other - site)).real for other in others if other != site)


def neighborhood(p, reach=1):
    return [p + complex(i, j) for i in range(-reach, reach + 1) for j in range(-reach, reach + 1)]


# Those of flam3 that the cases combine with others, or that do something of their own to z.

def linear(s):
    return weighed(s, s.p, s.z)


def spherical(s):
    return weighed(s, 1 / s.p.conjugate(), s.z)


def curl(s, c1=1, c2=0):
    return s.w * s.p / (1 + c1 * s.p + c2 * s.p ** 2)


def exp(s):
    return s.w * cmath.exp(s.p)


def gaussian_blur(s):
    return weighed(s, bell() * any_direction(), s.z)


def pre_blur(s):
    return s.w * bell() * any_direction()


def bubble(s):
    p, z = inverted(s.p / 2, 1)
    return weighed(s, 2 * p, 2 * z - 1)


def cylinder(s):
    return weighed(s, complex(sin(s.p.real), s.p.imag), cos(s.p.real))


def log(s, base=math.e):
    return weighed(s, complex(math.log(abs(s.p), base), cmath.phase(s.p)), s.z)


def waves2(s, freqx=0, scalex=0, freqy=0, scaley=0, freqz=0, scalez=0):
    wave = complex(scalex * sin(freqx * s.p.imag), scaley * sin(freqy * s.p.real))
    return weighed(s, s.p + wave, s.z + scalez * sin(freqz * abs(s.p)))


# Blurs.

def circleblur(s):
    return s.w * in_disc()


def blur_circle(s):
    return weighed(s, in_disc(), s.z)


def blur_square(s):
    return s.w * in_square()


def sine_radius(power):
    return 2 * math.acos(random() ** (power / 2)) / pi


def sineblur(s, power=1):
    return s.w * sine_radius(power) * any_direction()


def gaussian(s):
    return s.p + s.w * bell() * any_direction()


def blur_linear(s, length=0, angle=0):
    return s.w * (s.p + uniform(0, length) * turn(angle))


def blur_zoom(s, length=0, x=0, y=0):
    center = complex(x, -y)
    return weighed(s, center + (s.p - center) * uniform(1, 1 + length), s.z)


def blur_pixelize(s, size=.1, scale=1):
    return weighed(s, square_center(s.p, size) + size * scale * in_square() / 2, s.z)


def rblur(s, strength=1, offset=1, center_x=0, center_y=0):
    return s.w * (s.p + strength * max(abs(s.p - complex(center_x, center_y)) - offset, 0) * in_square())


def depth_blur2(s, power=5, range=.401623, blur=1, radius=1, x0=0, y0=0, mulx=1, muly=1, exp=1):
    beyond = max(hypot((s.p.real - x0) / mulx, (s.p.imag - y0) / muly) - radius, 0)
    a, b = sorted((random(), random()))  # even in a triangle of the center, a tip and an inner corner
    star = -1j * turn(tau * randrange(int(power)) / power) * (a + (b - a) * range * turn(choice((-pi, pi)) / power))
    return s.w * (s.p + star * blur / 10 * beyond ** exp)


def striped(along, stripes, width):
    """Each stripe takes what lies between the middles of the gaps beside it."""
    count = abs(stripes)
    middles = [(i + .5) / count for i in range(count)] if stripes < 0 else [i / count for i in range(count + 1)]
    middle = min(middles, key=lambda at: abs(at - along))
    half, width = 1 / (4 * count), 2 - width if stripes < 0 else width
    off = abs(along - middle) % half
    if width > 1:
        off *= width
    elif off > width * half:
        off = (off - width * half) / (1 - width) * width
    return middle + sign(along - middle) * off


def nBlur(s, numEdges=3, numStripes=0, ratioStripes=1, ratioHole=0, circumCircle=0, adjustToLinear=1,
          equalBlur=1, exactCalc=0, highlightEdges=1):
    sides, exact = int(numEdges), exactCalc and not circumCircle
    slope = (7.5 if numStripes < 0 else 13) * (.1 if circumCircle else highlightEdges) / sides ** 1.3
    while True:
        along = random() if exact else .5 - math.atan(slope * (random() - .5)) / math.atan(slope / 2) / 2
        along = striped(along, int(numStripes), ratioStripes) if numStripes else along
        direction = turn(tau * (along - .5) / sides)
        edge = cos(pi / sides) / direction.real
        share, again = (sqrt(random()) if equalBlur else random() for _ in range(2))
        outer = 1 if circumCircle or exact else edge
        radius = share * outer
        if not exact and radius < ratioHole * edge:
            radius = ratioHole * edge + again * (outer - ratioHole * edge)
        if not exact or ratioHole * edge <= radius <= edge:
            break
    width = abs(1 - turn(tau * (sides // 2 - (sides % 4 == 0)) / sides)) if adjustToLinear else 2
    return s.w * 2 / width * radius * 1j / direction * turn(tau * randrange(sides) / sides)


def falloff_amount(distance, invert, least, strength):
    return max((max(1 - distance, 0) if invert else distance) - least, 0) * strength / 25


def on_sphere(radius, longitude, latitude):
    return radius * cos(latitude) * turn(longitude), radius * sin(latitude)


def scattered(s, style, amount, factors, radius):
    a, b, c = (amount * uniform(-.5, .5) for _ in range(3))
    x, y, z = factors
    if style == "radial":
        return on_sphere(radius + x * a, cmath.phase(s.p) + y * b, math.asin(s.z / radius) + z * c)
    if style == "gaussian":
        level, c = on_sphere(a, pi * c, tau * b)
        a, b = level.real, level.imag
    return s.p + complex(x * a, y * b), s.z + z * c


def falloff(s, scatter=1, mindist=.5, mul_x=1, mul_y=1, mul_z=0, x0=0, y0=0, z0=0, invert=0, type=0, boxpow=2):
    distance = hypot(abs(s.p - complex(x0, y0)), s.z - z0)
    amount = falloff_amount(distance, invert, mindist, scatter)
    if type < 2:
        return weighed(s, *scattered(s, "radial" if type else "box", amount, (mul_x, mul_y, mul_z), distance))

    def boxed(v, share):
        luck, size = uniform(-.5, .5), min(amount + .1, 1)
        return s.w * ((1 - share) * v + share * (v // size + size * luck)) + share * luck ** int(boxpow) / size
    return complex(boxed(s.p.real, mul_x * amount), boxed(s.p.imag, mul_y * amount)), boxed(s.z, mul_z * amount)


def falloff2(s, scatter=1, mindist=.5, mul_x=1, mul_y=1, mul_z=0, mul_c=0, x0=0, y0=0, z0=0, invert=0, type=0):
    amount = falloff_amount(hypot(abs(s.p - complex(x0, y0)), s.z - z0), invert, mindist, scatter)
    s.color = abs(s.color + mul_c * amount * uniform(-.5, .5)) % 1
    return scattered(s, ("box", "radial", "gaussian")[int(type)], amount, (mul_x, mul_y, mul_z), hypot(abs(s.p), s.z))


def falloff3(s, blur_type=0, blur_shape=0, blur_strength=1, min_distance=.5, invert_distance=0, mul_x=1, mul_y=1,
             mul_z=0, mul_c=0, center_x=0, center_y=0, center_z=0, alpha=0):
    offsets = [abs(s.p.real - center_x), abs(s.p.imag - center_y), abs(s.z - center_z)]
    amount = falloff_amount(max(offsets) if blur_shape else hypot(*offsets), invert_distance, min_distance, blur_strength)
    if blur_type < 2:
        s.color = abs(s.color + mul_c * amount * uniform(-.5, .5)) % 1
        return scattered(s, "radial" if blur_type else "gaussian", amount, (mul_x, mul_y, mul_z), hypot(abs(s.p), s.z))

    def curve(v):
        return v and (math.e + math.log(v * math.e)) / 4

    def jump(factor):
        size = (1 - alpha) * amount + alpha * curve(amount)
        return choice((-1, 1)) * size * curve(factor) * math.log(math.e * uniform(1, 1.5)) / math.e
    s.color = abs(s.color + jump(mul_c)) % 1
    return s.p + complex(jump(mul_x), jump(mul_y)), s.z + jump(mul_z)


# Cells and tilings.

def bwraps(s, cellsize=1, space=0, gain=1, inner_twist=0, outer_twist=0):
    center, radius = square_center(s.p, cellsize), cellsize / (2 + 2 * space ** 2)

    def lens(p):
        return p * gain ** 2 / (1 + abs(p * gain ** 2 / 2) ** 2)
    if abs(s.p - center) > radius:
        return linear(s)
    unit = lens(s.p - center) / lens(min(radius, 2 / gain ** 2))
    twist = inner_twist + (outer_twist - inner_twist) * abs(unit) ** 2
    return weighed(s, center + radius * unit / turn(twist), s.z)


def gnarly(s, cellsize=1, twist=1):
    center = square_center(s.p, cellsize)
    share = 2 * abs(s.p - center) / cellsize
    return s.w * (center + (s.p - center) * min(share, 1) ** (-2j * twist))


def hexes(s, cellsize=1, power=1, rotate=.166, scale=1):
    sites = [sqrt(3) * cellsize * (at.real * 1j + at.imag * turn(pi / 6)) for at in neighborhood(0, 8)]
    site = min(sites, key=lambda at: abs(at - s.p))
    turned = (s.p - site) / turn(tau * rotate)
    before, after = (voronoi_level(p, site, sites) for p in (s.p, site + turned))
    share = sorted((0, (max(before, after) - .5) / .3, 1))[1]
    return s.w * (site + turned * scale * before ** power * ((1 - share) / before + share / after))


def crackle(s, cellsize=1, power=.2, scale=1):
    """Without distortion, which has a test of its own."""
    p = ((random() + random()) / 2 + uniform(-1, 1) / 8) * any_direction() * 2 / cellsize
    site = complex(round(p.real), round(p.imag))
    level = 2 * max(abs((p - site).real), abs((p - site).imag))
    return s.w * cellsize / 2 * (site + (p - site) * scale * level ** (power - 1))


def Voron(s, K=.99, Step=.25, Num=1, XSeed=3, YSeed=7):
    def noise(key):
        key = int(key) ^ int(key) << 13
        return (15731 * key ** 3 + 789221 * key + 1376312589) % 2 ** 31 / 2 ** 31
    sites = [Step * complex(m + noise(i + 64 * m + 15 * n + XSeed), n + noise(i + 21 * m + 33 * n + YSeed))
             for m, n in ((at.real, at.imag) for at in neighborhood(complex(s.p.real // Step, s.p.imag // Step)))
             for i in range(1 + int(Num * noise(19 * m + 257 * n + XSeed)))]
    return s.w * (K * s.p + (1 - K) * min(sites, key=lambda at: abs(at - s.p)))


def shredlin(s, xdistance=1, xwidth=.5, ydistance=1, ywidth=.5):
    def narrowed(v, period, width):
        middle = (v // period + .5) * period
        return middle + width * (v - middle)
    return weighed(s, complex(narrowed(s.p.real, xdistance, xwidth), narrowed(s.p.imag, ydistance, ywidth)), s.z)


def tile_hlp(s, width=1):
    goes_back = random() < sin(pi / 2 * (abs(s.p.real / width) % 1)) ** 2
    return s.w * (s.p - goes_back * sign(s.p.real) * width)


def tile_log(s, spread=1):
    return s.w * (s.p + round(spread * math.log(random() / random())))


def across_tile(point, z, p, q):
    """Two reflections: in the edge of the middle tile, whose inradius is known, and in the y axis."""
    to_edge = math.tanh(math.acosh(cos(pi / q) / sin(pi / p)) / 2)
    center = -(to_edge + 1 / to_edge) / 2
    level, height = inverted(point - center, z)
    return -(center + (center ** 2 - 1) * level).conjugate(), (center ** 2 - 1) * height


def hypertile(s, p=3, q=7, n=0):
    return s.w * across_tile(s.p * turn(tau * n / p), 0, p, q)[0] / turn(tau * n / p)


def hypertile1(s, p=3, q=7):
    return hypertile(s, p, q, randrange(int(p)))


def hypertile2(s, p=3, q=7):
    return s.w * across_tile(s.p, 0, p, q)[0] * turn(tau * randrange(int(p)) / p)


def hypertile3D2(s, p=3, q=7):
    level, height = across_tile(s.p, s.z, p, q)
    return weighed(s, level * turn(tau * randrange(int(p)) / p), height)


# Crops.

def crop(s, left=-1, top=-1, right=1, bottom=1, scatter_area=0, zero=0):
    def inside(v, low, high):
        inset = random() * scatter_area * (high - low) / 2
        return low + inset if v < low else high - inset if v > high else v
    p = complex(inside(s.p.real, *sorted((left, right))), inside(s.p.imag, *sorted((top, bottom))))
    return weighed(s, 0j if zero and p != s.p else p, s.z)


def circlecrop(s, radius=1, x=0, y=0, scatter_area=0, zero=1):
    off, z = s.p - complex(x, y), s.w * s.z if s.is_summed else s.z
    if abs(off) > radius and zero:
        return -s.total[0], z
    if abs(off) > radius:
        off *= uniform(radius, radius + scatter_area / 2) / abs(off)
    return complex(x, y) + s.w * off, z


def nearest_side(p, sides):
    """The direction of its middle."""
    return min((-turn(tau * i / sides) for i in range(int(sides))), key=lambda middle: abs(p - middle))


def cropn(s, power=5, radius=1, scatterdist=0, zero=0):
    edge = radius * abs(s.p) / (s.p / nearest_side(s.p, abs(power))).real
    if (abs(s.p) > edge) != (power > 0):
        return s.w * s.p
    return 0j if zero else s.w * uniform(edge, edge + scatterdist / 2) * s.p / abs(s.p)


def bcircle(s, scale=1, borderwidth=0):
    if abs(s.p * scale) <= 1:
        return s.w * s.p * scale
    return s.w * uniform(1, 1 + abs(borderwidth) / 5) * turn(cmath.phase(s.p * scale)) if borderwidth else 0j


def polygon_radius(off, sides, roundstr, roundwidth, distortion):
    rounding = (abs(off) * sides / pi) ** roundwidth * roundstr * 2 / sides / sin(pi / sides)
    return abs((1 - rounding) / cos(off) + rounding) ** distortion


def smartcrop(s, power=4, radius=1, roundstr=0, roundwidth=1, distortion=1, edge=0, scatter=0, offset=0, rotation=0,
              cropmode=1, static=1):
    """Without cropmode 2, which has a test of its own."""
    p, z = (s.p, s.z) if static > 1 else s.entry
    sides, fuzz, inset = abs(power), edge * uniform(-.5, .5), uniform(offset, offset + scatter)
    if sides < 2:
        beyond = (cmath.phase(p) + tau * fuzz) % tau > sides * pi
        moved = abs(p) * turn(pi * choice((-inset - fuzz, sides + inset + fuzz))), z
    else:
        reach = polygon_radius(cmath.phase(p / nearest_side(p, sides)), sides, roundstr, roundwidth, distortion)
        beyond = abs(p) > reach * (abs(radius) + fuzz)
        turned = p * turn(tau * rotation / sides)
        moved = {-1: (turned, z), 0: (0j, 0), 1: (turned / abs(p) * reach * (abs(radius) + fuzz + inset), z)}[cropmode]
    if beyond == (power * radius > 0):
        (p, z), adds = moved, static in (0, 1)
    else:
        (p, z), adds = s.entry if static == 3 else (p, z), static <= 0
    return s.w * p + adds * s.p, s.w * z + adds * s.z


# The whole plane.

def twoface(s):
    return s.w * (1 / s.p.conjugate() if s.p.real > 0 else s.p)


def unpolar(s):
    return s.w * 1j * cmath.exp(-1j * s.p) / tau


def wdisc(s):
    share, angle = cmath.phase(s.p) / pi, pi / (abs(s.p) + 1)
    return s.w * share * turn(pi - angle if share > 0 else angle)


def glynnia(s):
    root = choice((cmath.sqrt(s.p), 1 / cmath.sqrt(s.p)))
    return s.w * (root.conjugate() if abs(s.p) > 1 else -root)


def epispiral(s, n=6, thickness=0, holes=1):
    return s.w * s.p / abs(s.p) * ((uniform(0, thickness) if thickness else 1) / cos(n * cmath.phase(s.p)) - holes)


def bTransform(s, rotate=0, power=1, move=0, split=0):
    ratio = ((s.p + 1) / (s.p - 1)).conjugate()
    root = abs(ratio) ** (1 / power) * turn((cmath.phase(ratio) % tau + rotate + tau * randrange(int(power))) / power)
    root *= math.exp(move + sign(s.p.real) * split)
    return s.w * ((root + 1) / (root - 1)).conjugate()


def eJulia(s, power=2):
    p = s.p if power > 0 else 1 / s.p.conjugate()
    return s.w * cmath.cosh((cmath.acosh(p) + 1j * tau * randrange(int(abs(power)))) / power)


def pow_block(s, numerator=3, denominator=2, root=1, correctn=1, correctd=1):
    branch = turn(tau * root * randrange(int(denominator)) * numerator / denominator)
    raised = s.p ** (numerator / denominator)
    return s.w * branch * raised * abs(raised) ** (correctd / correctn - 1)


def barycentroid(s, a=1, b=0, c=0, d=1):
    first, second = complex(a, b), complex(c, d)
    u, v = (s.p / second).imag / (first / second).imag, (s.p / first).imag / (second / first).imag
    return s.w * complex(math.copysign(hypot(u, s.p.real), u), math.copysign(hypot(v, s.p.imag), v))


def smartshape(s, power=4, roundstr=0, roundwidth=1, distortion=1, compensation=0):
    middle = nearest_side(s.p, power)
    off = cmath.phase(s.p / middle)
    if compensation and distortion >= 1:
        off = math.atan(off * power / pi * math.tan(pi / power))
    return s.w * abs(s.p) * polygon_radius(off, power, roundstr, roundwidth, distortion) * middle * turn(off)


def y(s, hypergon=1, hypergon_n=4, hypergon_r=1, star=0, star_n=5, star_slope=2, lituus=0, lituus_a=1, super=0,
      super_m=1, super_n1=1, super_n2=1, super_n3=1):
    angle = cmath.phase(s.p)
    secant, center = 1 / cos(abs(angle) % (tau / hypergon_n) - pi / hypergon_n), hypot(1, hypergon_r)
    outline = hypergon * ((center - sqrt(center ** 2 - secant ** 2)) / secant if secant < center else 1)
    rise = abs(math.tan(abs(angle) % (tau / star_n) - pi / star_n))
    outline += star * hypot(1, rise) / abs(1 + rise / math.tan(star_slope))
    outline += lituus / (angle / pi + 1) ** lituus_a
    lobe = turn(super_m * angle / 4)
    outline += super / (abs(lobe.real) ** super_n2 + abs(lobe.imag) ** super_n3) ** (1 / super_n1)
    return s.w * outline ** 2 / s.p.conjugate()


# Three dimensions. One that acts only on z gives None for x and y.

def flatten(_):
    return None, 0


def zscale(s):
    return None, s.w * s.z


def ztranslate(s):
    return None, s.w


def zcone(s):
    return None, s.w * abs(s.p)


def zblur(s):
    return None, s.w * bell()


def dc_ztransl(s, x0=0, x1=1, factor=1, overwrite=1, clamp=0):
    low, high = sorted((x0, x1))
    height = factor * (s.color - low) / (high - low)
    return weighed(s, s.p, (sorted((0, height, 1))[1] if clamp else height) * (1 if overwrite else s.z))


def hemisphere(s):
    return weighed(s, *on_sphere(1, cmath.phase(s.p), math.atan2(1, abs(s.p))))


def blur3D(s):
    return on_sphere(s.w * bell(), tau * random(), uniform(-pi, pi))


def sphereblur(s, power=1):
    return on_sphere(s.w * sine_radius(power) ** (2 / 3), tau * random(), math.asin(uniform(-1, 1)))


def spherical3D(s):
    return weighed(s, *inverted(s.p, s.z))


def bubble2(s, x=1, y=1, z=0):
    shrinking = 1 + (hypot(abs(s.p), s.z) / 2) ** 2
    return weighed(s, complex(x * s.p.real, y * s.p.imag) / shrinking, s.z + z * sign(s.z) + z * s.z / shrinking)


def curl3D(s, cx=0, cy=0, cz=0):
    p, z = inverted(s.p, s.z)
    return weighed(s, *inverted(p + complex(cx, -cy), z + cz))


def foci_3D(s):
    third = s.z or cmath.phase(s.p)
    factor = s.w / (math.cosh(s.p.real) - cos(s.p.imag) * cos(third))
    return factor * complex(math.sinh(s.p.real), sin(s.p.imag)), factor * sin(third)


def julia3D(s, power=2):
    height = s.z / abs(power)
    longitude = (cmath.phase(s.p) + tau * randrange(int(abs(power)))) / power
    return on_sphere(s.w * hypot(abs(s.p), height) ** (1 / power), longitude, math.atan2(height, abs(s.p)))


def depth(s, power=1):
    share = s.z and abs(s.z) ** power
    return weighed(s, s.entry[0] + share * s.p, s.entry[1] + share * s.z)


def rotate_x(s):
    c, n = cos(s.w * pi / 2), sin(s.w * pi / 2)
    return complex(s.p.real - s.total[0].real, n * s.z + c * s.p.imag), c * s.z - n * s.p.imag


def rotate_y(s):
    c, n = cos(s.w * pi / 2), sin(s.w * pi / 2)
    return complex(c * s.p.real - n * s.z, s.p.imag - s.total[0].imag), n * s.p.real + c * s.z


def rotate_z(s):
    return s.p / 1j ** s.w, s.z - s.total[1]


def mirror_x(s):
    return choice((s.p, -s.p.conjugate())) - s.total[0], s.z - s.total[1]


def mirror_y(s):
    return choice((s.p, s.p.conjugate())) - s.total[0], s.z - s.total[1]


def mirror_z(s):
    return s.p - s.total[0], choice((s.z, -s.z)) - s.total[1]
