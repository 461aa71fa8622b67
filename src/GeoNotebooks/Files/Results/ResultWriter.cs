using System.Text.Encodings.Web;
using System.Text.Json;

namespace GeoNotebooks;

/// <summary>Writes the result JSON as a stream, so that a million observations need no second copy in memory.</summary>
internal sealed class ResultWriter(Utf8JsonWriter json, NetworkAdjustment fit, IReadOnlyList<IReweighted> steps)
{
    public const string Format = "geonb-result/1";

    /// <summary>Nobody reads a larger result by eye, so it is not indented.</summary>
    private const int MostIndented = 2000;

    private const int MostBytesPending = 60_000;

    // Turning gon into radians and back leaves noise in the last bit of what the user wrote, so angles are rounded.
    private const int AngleDecimals = 12;
    private const int AngleSigmaDecimals = 15;

    public const double GonPerRadian = 200 / Math.PI;

    private readonly Reliability reliability = fit.Reliability();
    private readonly bool robust = steps.OfType<RobustFit<NetworkAdjustment>>().Any();

    private Survey Survey => fit.Model.Survey;

    public static void Write(Stream stream, NetworkAdjustment fit, IReadOnlyList<IReweighted> steps) =>
        Write(stream, fit.Observations.Count <= MostIndented, json => new ResultWriter(json, fit, steps).Write());

    /// <summary>What stands in for a result when the iteration did not converge.</summary>
    public static void WriteFailure(Stream stream, AdjustmentException failure) =>
        Write(stream, indented: true, json => WriteFailure(json, failure));

    private static void WriteFailure(Utf8JsonWriter json, AdjustmentException failure)
    {
        var message = failure.Message;
        json.WriteBoolean("converged", false);
        json.WriteString("error", message);
        PatternWriter.Write(json, failure.Explanations.OfType<ResidualPattern>());
        List<string>(json, "points", [], json.WriteStringValue);
        List<string>(json, "observations", [], json.WriteStringValue);
        List(json, "warnings", [message], json.WriteStringValue);
    }

    private static void Write(Stream stream, bool indented, Action<Utf8JsonWriter> body)
    {
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            SkipValidation = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            json.WriteString("format", Format);
            body(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>A length as it is, and an angle in gon.</summary>
    private static double? AsGiven(double? value, bool isAngle, int decimals) =>
        isAngle && value is { } radians ? Math.Round(GonPerRadian * radians, decimals) : value;

    private static void List<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > MostBytesPending)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private void Write()
    {
        json.WriteBoolean("converged", fit.Converged);
        json.WriteNumber("iterations", fit.Iterations.Count);
        json.WriteNumber("degreesOfFreedom", fit.DegreesOfFreedom);
        json.WriteNumber("datumDefect", fit.DatumDefect);
        Number("varianceFactor"u8, fit.VarianceFactor);
        json.WriteString("sigmas", fit.Sigmas == Sigmas.APriori ? "apriori" : "aposteriori");
        json.WriteBoolean("planned", fit.Planned);
        json.WriteString("axes", $"{Survey.Frame}");
        json.WritePropertyName("globalTest");
        WriteTest(fit.VarianceFactor is null ? null : fit.GlobalTest(Survey.Alpha));
        PatternWriter.Write(json, fit.ResidualPatterns);
        foreach (var components in steps.OfType<VarianceComponents<NetworkAdjustment>>())
        {
            List(json, "varianceComponents", components.Groups, WriteComponent);
        }

        List(json, "points", fit.Points, WritePoint);
        var measured = Enumerable.Range(0, Survey.Observations.Count).Where(i => Survey.Observations[i].Kind.IsMeasured);
        List(json, "observations", measured, WriteObservation);
        List(json, "warnings", fit.Warnings.Concat(steps.Where(step => step.Warns).Select(step => $"{step}")), json.WriteStringValue);
    }

    private void Number(ReadOnlySpan<byte> name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            // Adding zero turns −0 into 0.
            json.WriteNumber(name, number + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private void WriteTest(GlobalTest? test)
    {
        if (test is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        Number("statistic"u8, test.Statistic);
        Number("lower"u8, test.Lower);
        Number("upper"u8, test.Upper);
        Number("alpha"u8, test.Alpha);
        json.WriteBoolean("passed", test.Passed);
        json.WriteEndObject();
    }

    private void WriteComponent(VarianceComponent component)
    {
        json.WriteStartObject();
        json.WriteString("group", component.Group);
        Number("factor"u8, component.Factor);
        Number("sigma"u8, component.Sigma);
        Number("redundancy"u8, component.Redundancy);
        json.WriteEndObject();
    }

    private void WritePoint(AdjustedPoint point)
    {
        json.WriteStartObject();
        json.WriteString("id"u8, point.Id);
        Number("x"u8, point.AsWritten(Xyz.X));
        Number("y"u8, point.AsWritten(Xyz.Y));
        Number("z"u8, point.AsWritten(Xyz.Z));
        Number("sx"u8, point.SigmaAsWritten(Xyz.X));
        Number("sy"u8, point.SigmaAsWritten(Xyz.Y));
        Number("sz"u8, point.SigmaAsWritten(Xyz.Z));
        json.WriteString("fixed"u8, point.HeldAxes);
        if (point.OnEllipsoid && point.HasPlan)
        {
            Number("latitude"u8, point.Geodetic.Latitude.Gon);
            Number("longitude"u8, point.Geodetic.Longitude.Gon);
        }

        if (point.IsAdjusted(Xyz.X))
        {
            var ellipse = point.Ellipse();
            json.WriteStartObject("ellipse"u8);
            Number("a"u8, ellipse.SemiMajor);
            Number("b"u8, ellipse.SemiMinor);
            Number("bearing"u8, ellipse.Bearing.Gon);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("ellipse"u8);
        }

        json.WriteEndObject();
    }

    private void WriteObservation(int index)
    {
        var input = Survey.Observations[index];
        var place = fit.Model.Places[index];
        var adjusted = place >= 0 ? new AdjustedObservation(fit.Solved, place) : null;
        var isUsed = adjusted is { Rejected: false };
        json.WriteStartObject();
        WriteNames(input);
        json.WriteBoolean("used"u8, isUsed);
        if (!isUsed)
        {
            json.WriteString(
                "reason"u8,
                fit.Model.InUse.Reasons[index] ?? (robust ? "rejected as a blunder" : "rejected by data snooping")
            );
        }

        var given = adjusted?.Observed ?? input.ValueAsWritten;
        Number("value"u8, AsGiven(given, input.Kind.IsAngle, AngleDecimals));
        Number("sigma"u8, AsGiven(adjusted?.Sigma ?? input.Sigma.At(given ?? 0), input.Kind.IsAngle, AngleSigmaDecimals));
        WriteStatistics(adjusted, input.Kind.IsAngle ? GonPerRadian : 1);
        if (input.Line > 0)
        {
            json.WriteNumber("line"u8, input.Line);
        }

        json.WriteEndObject();
    }

    private void WriteNames(NetworkObservation input)
    {
        json.WriteString("kind"u8, input.Custom?.Group ?? input.KindAsWritten.Name);
        json.WriteString("from"u8, input.From);
        json.WriteString("to"u8, input.To);
        if (input.Backsight is not null)
        {
            json.WriteString("backsight"u8, input.Backsight);
        }

        if (input.Custom?.Name is { } name)
        {
            json.WriteString("name"u8, name);
        }
    }

    private void WriteStatistics(AdjustedObservation? adjusted, double unit)
    {
        Number("residual"u8, fit.Planned ? null : unit * adjusted?.Residual);
        Number("redundancy"u8, adjusted is { Rejected: false } ? adjusted.Redundancy : null);
        Number("w"u8, adjusted?.W);
        Number("mdb"u8, adjusted is null ? null : unit * reliability.Detectable(adjusted));
        if (fit.Planned)
        {
            Number("distortion"u8, adjusted is null ? null : reliability.Distortions[adjusted.Index]);
        }

        if (robust)
        {
            Number("weight"u8, adjusted?.Input.Weight);
        }
    }
}
