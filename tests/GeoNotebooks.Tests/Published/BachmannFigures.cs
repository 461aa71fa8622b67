using MathNet.Numerics.RootFinding;

namespace GeoNotebooks.Tests.Published;

public static class BachmannFigures
{
    private static Dataset Data => Dataset.Open("bachmann");

    [Example("standard-ellipse")]
    public static Comparison StandardEllipse() =>
        Data.Published("standard-ellipse").Check("probability inside the standard ellipse", 100 * Ellipse.Of(Identity(2)).Confidence);

    [Example("two-distances")]
    public static Comparison TwoDistances()
    {
        var ellipses = Openings("two-distances");
        static (double, double) Axes(ControlEllipse ellipse) => (ellipse.Radius(Gon(0)), ellipse.Radius(Gon(100)));
        return Data.Published("two-distances")
            .Check("p along X, q along Y for omega = 40", Axes(Opening(Gon(40))))
            .Check("p, q for omega = 100", Axes(Opening(Gon(100))))
            .Check("p along X", ellipses.Select(ellipse => ellipse.SemiMinor))
            .Check("q along Y", ellipses.Select(ellipse => ellipse.SemiMajor))
            .Check("class CL", ellipses.Select(ellipse => ellipse.FloatingClass));
    }

    [Example("example-1")]
    public static Comparison ThreeDistances()
    {
        var (table, bearings, normal, ellipse) = Start(1);
        Angle[] axes = [ellipse.Bearing - Gon(100), ellipse.Bearing];
        var across = bearings[2] + Gon(100);
        var contact = default(Point).Polar(across, ellipse.Radius(across));
        Near.Equal(ControlEllipse.Of(bearings[..2]).Radius(across), ellipse.Radius(across), 1e-12);

        return table
            .Check("2[ab], [bb] - [aa]", (2 * normal[0, 1], normal[1, 1] - normal[0, 0]))
            .Check("tan 2 psi", Tan(2 * ellipse.Bearing))
            .Check("2 psi", axes.Select(axis => 2 * axis))
            .Check("psi1 (minor axis), psi2 (major axis)", axes)
            .Check("tan psi1, tan psi2", axes.Select(axis => Tan(axis)))
            .Check("cot psi1, cot psi2", axes.Select(axis => 1 / Tan(axis)))
            .Check("psi1, psi2 as summarised", axes)
            .Check("rho1, rho2", (ellipse.SemiMinor, ellipse.SemiMajor))
            .Check("contact point (dY, dX) with the ellipse of the first two distances", contact);
    }

    [Example("example-2")]
    public static Comparison ThirdDistanceAlongTheMajorAxis()
    {
        var (table, _, _, ellipse) = Start(2);
        return table
            .Check("q^2, p^2", (Pow(ellipse.SemiMajor, 2), Pow(ellipse.SemiMinor, 2)))
            .Check("q, p", (ellipse.SemiMajor, ellipse.SemiMinor))
            .Check("bearing of the major axis", ellipse.Bearing);
    }

    [Example("example-3")]
    public static Comparison OneDistance() => Strip(3);

    [Example("example-4")]
    public static Comparison TwoDistancesInLine() => Strip(4);

    [Example("quadratic-form")]
    public static Comparison QuadraticForm()
    {
        var form = MatrixOf(Data.Rows("quadratic-form.csv").Select(row => new[] { row.Number("x"), row.Number("y") }));
        var ellipse = Ellipse.Of(form.Inverse());
        return Data.Published("quadratic-form")
            .Check("characteristic polynomial", (1, -form.Trace(), form.Determinant()))
            .Check("eigenvalues", (Pow(ellipse.SemiMinor, -2), Pow(ellipse.SemiMajor, -2)))
            .Check("semi-axes", (ellipse.SemiMinor, ellipse.SemiMajor))
            .Check("slopes y / x of the eigenvectors", (1 / Tan(ellipse.Bearing + Gon(100)), 1 / Tan(ellipse.Bearing)));
    }

    [Example("table-8-1")]
    public static Comparison TableOfThreeDistances()
    {
        var all = Data.Rows("table-8-1.csv")
            .Select(row => (Half: row.Angle("omega1") / 2, Next: row.Angle("omega2")))
            .Select(cell => ControlEllipse.Of(-cell.Half, cell.Half, cell.Half + cell.Next))
            .ToArray();
        var (singular, cells) = (all[0], all[1..]);
        return Data.Published("table-8-1")
            .Check("bearing of the major axis", cells.Select(cell => cell.Bearing))
            .Check("major axis", cells.Select(cell => cell.SemiMajor))
            .Check("minor axis", cells.Select(cell => cell.SemiMinor))
            .Check("class CL", cells.Select(cell => cell.FloatingClass))
            .Check("singular cell: bearing", singular.Bearing)
            .Check("singular cell: 1 / major axis", 1 / singular.SemiMajor)
            .Check("singular cell: minor axis", singular.SemiMinor)
            .Check("gon per radian", Radians(1));
    }

    [Example("floating-class")]
    public static Comparison FloatingClass()
    {
        static Angle AtTheLimit(double from, double to) =>
            Gon(Bisection.FindRoot(gon => Opening(Gon(gon)).SemiMajor - ControlEllipse.Limit, from, to, 1e-11));
        return Data.Published("floating-class")
            .Check("smallest accepted angle between two distances", AtTheLimit(10, 100))
            .Check("largest accepted angle between two distances", AtTheLimit(100, 190))
            .Check("class CL at q = 1.5", Opening(AtTheLimit(10, 100)).FloatingClass)
            .Check("class CL for each omega", Openings("floating-class").Select(ellipse => ellipse.FloatingClass));
    }

    private static ControlEllipse Opening(Angle omega) => ControlEllipse.Of(omega / 2, -omega / 2);

    private static ControlEllipse[] Openings(string example) =>
        [.. Data.Rows("openings.csv").Where(row => row["example"] == example).Select(row => Opening(row.Angle("omega")))];

    private static Comparison Strip(int example)
    {
        var (table, _, _, ellipse) = Start(example);
        return table
            .Check("half-width of the strip", ellipse.SemiMinor)
            .Check("1 / major axis", 1 / ellipse.SemiMajor)
            .Check("bearing of the strip", ellipse.Bearing);
    }

    /// <summary>The figures that the four numbered examples share.</summary>
    private static (Comparison Table, Angle[] Bearings, Matrix<double> Normal, ControlEllipse Ellipse) Start(int example)
    {
        Angle[] bearings =
        [
            .. Data.Rows("examples.csv").Where(row => row.Number("example") == example).Select(row => row.Angle("bearing")),
        ];
        var design = MatrixOf(bearings.Select(bearing => new[] { Sin(bearing), Cos(bearing) }));
        var (normal, ellipse) = (design.TransposeThisAndMultiply(design), ControlEllipse.Of(bearings));
        var table = Data.Published($"example-{example}")
            .Check("a, b for each distance", design)
            .Check("[aa], [ab], [bb]", (normal[0, 0], normal[0, 1], normal[1, 1]))
            .Check("class CL", ellipse.FloatingClass);
        return (table, bearings, normal, ellipse);
    }
}
