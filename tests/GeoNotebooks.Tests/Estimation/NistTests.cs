namespace GeoNotebooks.Tests.Estimation;

/// <summary>NIST's certified regressions, with default options.</summary>
public class NistTests
{
    private const double FourDigits = 1e-4;

    private static readonly string Folder = Path.Combine(Repository.Shared, "nist");

    public static TheoryData<string> Nonlinear => NamesIn("");

    public static TheoryData<string> Linear => NamesIn("linear/");

    [SharedTheory]
    [MemberData(nameof(Nonlinear))]
    public void A_nonlinear_problem_is_solved_from_both_starts(string name)
    {
        var problem = new NistProblem(name);
        foreach (var start in new[] { 1, 2 })
        {
            var fit = problem.From(start).Adjust();

            // The residuals of Lanczos1 are 1e-13 of its values, so double precision holds only three digits of them.
            Agrees(problem, fit, name == "Lanczos1" ? 1e-2 : FourDigits);
        }
    }

    [SharedTheory]
    [MemberData(nameof(Linear))]
    public void A_linear_problem_is_solved_however_ill_conditioned(string name)
    {
        var problem = new NistProblem(name);

        Agrees(problem, problem.From(1).Adjust(), FourDigits);
    }

    private static TheoryData<string> NamesIn(string part) =>
        Directory.Exists(Folder)
            ? [.. Directory.GetFiles(Path.Combine(Folder, part), "*.dat").Select(path => part + Path.GetFileNameWithoutExtension(path))]
            : ["none"];

    private static void Agrees(NistProblem problem, Adjustment fit, double inSigmas)
    {
        foreach (var (i, estimate) in fit.Unknowns.Index())
        {
            Near.Equal(1, estimate.Value / problem.Values[i], FourDigits);

            // Wampler's first two fits are exact, with a certified standard deviation of zero.
            Near.Equal(problem.Sigmas[i], estimate.Sigma, problem.Sigmas[i] == 0 ? 1e-8 : inSigmas * problem.Sigmas[i]);
        }
    }
}
