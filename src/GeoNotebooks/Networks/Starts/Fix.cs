using System.Numerics;

namespace GeoNotebooks;

/// <summary>The position that suits most of a point's loci.</summary>
/// <param name="Position">North + i·east.</param>
/// <param name="Rival">Another position that suits them as well.</param>
/// <param name="Cost">How badly it suits them.</param>
/// <param name="Sure">Whether the loci cut well, and none disagrees unless it is outvoted.</param>
internal sealed record Fix(Complex Position, Complex? Rival, double Cost, bool Sure)
{
    /// <summary>Costs closer than this do not decide between two positions.</summary>
    public const double Undecided = 3;

    /// <summary>The misfit, in radians or as a fraction of a distance, that rough coordinates leave in a sound observation.</summary>
    private const double Rough = 1e-3;

    private const double Gross = 2e-2;
    private const int MostCrossed = 14;

    public static Fix? Of(List<Locus> loci)
    {
        Fix? best = null;
        for (var j = 1; j < Math.Min(loci.Count, MostCrossed); j++)
        {
            for (var i = 0; i < j; i++)
            {
                var (a, b) = (loci[i], loci[j]);
                var found = Locus
                    .Crossings(a, b)
                    .Where(at => Suits(a, at) && Suits(b, at) && IsApart(at, loci))
                    .Select(at => (At: at, Cost: loci.Sum(locus => CostOf(locus.At(at).Misfit))))
                    .OrderBy(candidate => candidate.Cost)
                    .ToArray();
                if (found.Length > 0 && (best is null || found[0].Cost < best.Cost))
                {
                    var rivalled =
                        found.Length > 1
                        && found[1].Cost - found[0].Cost < Undecided
                        && (found[1].At - found[0].At).Magnitude > Gross * a.Range(found[0].At);
                    best = new(found[0].At, rivalled ? found[1].At : null, found[0].Cost, false);
                }
            }

            if (best is { Rival: null } && best.Cost < 0.5 * loci.Count)
            {
                break;
            }
        }

        return best?.Refined(loci);
    }

    /// <summary>Grows only slowly with a large misfit, so that a blunder counts as one vote.</summary>
    public static double CostOf(double misfit) => Math.Log(1 + Math.Pow(Math.Min(Math.Abs(misfit), 10 * Gross) / Rough, 2));

    private static bool Suits(Locus locus, Complex position) => Math.Abs(locus.At(position).Misfit) < Gross;

    /// <summary>Two curves through one known point also cross there.</summary>
    private static bool IsApart(Complex position, List<Locus> loci) =>
        loci.Min(locus => locus.Range(position)) > 1e-5 * loci.Max(locus => locus.Range(position));

    /// <summary>Moves to the point nearest all the loci that agree, so that errors average out along a chain instead of growing.</summary>
    private Fix Refined(List<Locus> loci)
    {
        var agreeing = loci.FindAll(locus => Suits(locus, Position));
        var (nn, ne, ee, pull) = (0.0, 0.0, 0.0, Complex.Zero);
        foreach (var (misfit, gradient) in agreeing.Select(locus => locus.At(Position)).Where(at => at.Gradient != 0))
        {
            var (normal, weight) = (gradient / gradient.Magnitude, 1 / (1 + Math.Pow(misfit / (3 * Rough), 2)));
            (nn, ne, ee) = (
                nn + weight * normal.Real * normal.Real,
                ne + weight * normal.Real * normal.Imaginary,
                ee + weight * normal.Imaginary * normal.Imaginary
            );
            pull -= weight * normal * misfit / gradient.Magnitude;
        }

        var determinant = nn * ee - ne * ne;
        var cutsWell = determinant > 0.003 * (nn + ee) * (nn + ee);
        var step = cutsWell ? new Complex(ee * pull.Real - ne * pull.Imaginary, nn * pull.Imaginary - ne * pull.Real) / determinant : 0;
        return this with { Position = Position + step, Sure = cutsWell && (agreeing.Count == loci.Count || agreeing.Count > 2) };
    }
}
