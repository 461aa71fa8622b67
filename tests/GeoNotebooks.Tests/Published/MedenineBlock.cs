namespace GeoNotebooks.Tests.Published;

/// <summary>The Medenine dataset: real coordinates, simulated observations.</summary>
internal static class MedenineBlock
{
    public static Dataset Data { get; } = Dataset.Open("medenine");

    /// <summary>With the report's own flattening, which is that of Clarke 1880 (IGN) to its last digit.</summary>
    public static Ellipsoid Clarke { get; } = new(6_378_249.2, 0.00340754952);

    public static Dictionary<string, Geodetic> Places { get; } =
        Data.Rows("points.csv")
            .ToDictionary(row => row["id"], row => new Geodetic(row.Angle("latitude"), row.Angle("longitude"), row.Number("height")));

    public static Deflection Lean { get; } =
        Data.Rows("astronomic.csv").Select(row => Deflection.At(Places[row["id"]], row.Angle("latitude"), row.Angle("longitude"))).Single();

    public static NetworkAdjustment Adjust()
    {
        var network = new Network(Clarke).Fixed("1", Places["1"]).Deflection("1", Lean);
        Places.Skip(1).ToList().ForEach(place => network.Approximate(place.Key, place.Value).FixedHeight(place.Key, place.Value.Height));
        Data.Rows("directions.csv")
            .ToList()
            .ForEach(row => network.Direction(row["station"], row["target"], row.Angle("direction"), row.Angle("sigma")));
        Data.Rows("azimuths.csv")
            .ToList()
            .ForEach(row => network.Azimuth(row["station"], row["target"], row.Angle("azimuth"), row.Angle("sigma")));
        Data.Rows("bases.csv")
            .ToList()
            .ForEach(row => network.SlopeDistance(row["station"], row["target"], row.Number("chord"), row.Number("sigma")));
        return network.Adjust().APriori;
    }

    public static (Angle Azimuth, Angle Zenith, double Chord) Sight(string from, string to) =>
        new LocalFrame(Clarke, Places[from]).Sight(Places[to]);

    public static Geodetic CentreOf(params string[] ids)
    {
        var all = Array.ConvertAll(ids, id => Clarke.ToCartesian(Places[id]));
        return Clarke.ToGeodetic(new(all.Average(at => at.X), all.Average(at => at.Y), all.Average(at => at.Z)));
    }

    /// <summary>The azimuth and chord as formulas. The station's frame stays at its listed place, as it does in the report.</summary>
    public static (Quantity Azimuth, Quantity Chord) SightOf(NetworkAdjustment fit, string from, string to)
    {
        var frame = new LocalFrame(Clarke, Places[from]);
        var (a, b) = (frame.ToLocal(fit[from].Geocentric), frame.ToLocal(fit[to].Geocentric));
        return (Bearing(a, b), Hypot(b.X - a.X, b.Y - a.Y, b.Z - a.Z));
    }

    public static Quantity[] Plan(NetworkAdjustment fit, params string[] ids) =>
        [.. ids.SelectMany(id => new[] { fit[id].Position.X, fit[id].Position.Y })];

    /// <summary>The library's own derivatives J of formulas, which their covariance with the unknowns, J Σ, gives away.</summary>
    public static Matrix<double> Derivatives(Adjustment fit, Quantity[] formulas, Quantity[] unknowns)
    {
        var (all, n) = (fit.CovarianceOf([.. unknowns, .. formulas]).Values, unknowns.Length);
        return all.SubMatrix(n, formulas.Length, 0, n) * all.SubMatrix(0, n, 0, n).Inverse();
    }

    public static IEnumerable<(double, double)> Axes(IEnumerable<Ellipse> ellipses) =>
        ellipses.Select(ellipse => (1e3 * ellipse.SemiMajor, 1e3 * ellipse.SemiMinor));

    /// <summary>Checks the two figures that describe some ellipses.</summary>
    public static Comparison Ellipses(this Comparison table, string name, params Ellipse[] ellipses) =>
        table.Check($"{name}: semi-axes a, b", Axes(ellipses)).Check($"{name}: bearing of a", ellipses.Select(ellipse => ellipse.Bearing));

    /// <summary>Asserts that no figure was left out, printed or not.</summary>
    public static Comparison Whole(this Comparison table)
    {
        Assert.Empty(table.All.Select(figure => figure.Name).Except(table.Checked));
        return table;
    }
}
