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

    /// <summary>A misfit that only a blunder or a wrong position explains.</summary>
    private const double Gross = 2e-2;

    /// <summary>The number of pairs grows as the square, so only the first loci are crossed.</summary>
    private const int MostCrossed = 14;

    /// <summary>With a mean cost below this, no other crossing is worth looking for.</summary>
    private const double GoodCost = 0.5;

    /// <summary>A crossing this much nearer to one known point than to another is that point itself.</summary>
    private const double OnAKnownPoint = 1e-5;

    /// <summary>The determinant of the loci's normals over their trace squared. Two lines reach it at a cut of 7 gon.</summary>
    private const double GoodCut = 0.003;

    public static Fix? Of(List<Locus> loci)
    {
        Fix? best = null;
        for (var j = 1; j < Math.Min(loci.Count, MostCrossed); j++)
        {
            for (var i = 0; i < j; i++)
            {
                var fix = AtCrossing(loci[i], loci[j], loci);
                if (best is null || fix?.Cost < best.Cost)
                {
                    best = fix;
                }
            }

            if (best is { Rival: null } && best.Cost < GoodCost * loci.Count)
            {
                break;
            }
        }

        return best?.Refined(loci);
    }

    /// <summary>Grows only slowly with a large misfit, so that a blunder counts as one vote.</summary>
    public static double CostOf(double misfit) => Math.Log(1 + Math.Pow(Math.Min(Math.Abs(misfit), 10 * Gross) / Rough, 2));

    /// <summary>The crossing of two loci that suits all of them better; null if they have none.</summary>
    private static Fix? AtCrossing(Locus a, Locus b, List<Locus> loci)
    {
        var found = Locus
            .Crossings(a, b)
            .Where(at => Suits(a, at) && Suits(b, at) && IsApart(at, loci))
            .Select(at => new Fix(at, Rival: null, loci.Sum(locus => CostOf(locus.At(at).Misfit)), Sure: false))
            .OrderBy(fix => fix.Cost)
            .ToArray();
        if (found is not [var better, var other, ..])
        {
            return found.FirstOrDefault();
        }

        var isElsewhere = (other.Position - better.Position).Magnitude > Gross * a.Range(better.Position);
        var isRival = isElsewhere && other.Cost - better.Cost < Undecided;
        return isRival ? better with { Rival = other.Position } : better;
    }

    private static bool Suits(Locus locus, Complex position) => Math.Abs(locus.At(position).Misfit) < Gross;

    /// <summary>Two curves through one known point also cross there.</summary>
    private static bool IsApart(Complex position, List<Locus> loci) =>
        loci.Min(locus => locus.Range(position)) > OnAKnownPoint * loci.Max(locus => locus.Range(position));

    /// <summary>Moves to the point nearest all the loci that agree, so that errors average out along a chain instead of growing.</summary>
    private Fix Refined(List<Locus> loci)
    {
        var agreeing = loci.FindAll(locus => Suits(locus, Position));

        // Normal equations for a step north and east, with one row for the distance to each locus.
        var nn = 0.0;
        var ne = 0.0;
        var ee = 0.0;
        var pull = Complex.Zero;
        foreach (var locus in agreeing)
        {
            var (misfit, gradient) = locus.At(Position);
            if (gradient == 0)
            {
                continue;
            }

            var normal = gradient / gradient.Magnitude;
            var weight = 1 / (1 + Math.Pow(misfit / (3 * Rough), 2));
            nn += weight * normal.Real * normal.Real;
            ne += weight * normal.Real * normal.Imaginary;
            ee += weight * normal.Imaginary * normal.Imaginary;
            pull -= weight * normal * misfit / gradient.Magnitude;
        }

        var determinant = nn * ee - ne * ne;
        if (!(determinant > GoodCut * (nn + ee) * (nn + ee)))
        {
            return this;
        }

        var step = new Complex(ee * pull.Real - ne * pull.Imaginary, nn * pull.Imaginary - ne * pull.Real) / determinant;
        return this with { Position = Position + step, Sure = agreeing.Count == loci.Count || agreeing.Count > 2 };
    }
}
