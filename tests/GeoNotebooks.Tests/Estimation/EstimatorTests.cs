namespace GeoNotebooks.Tests.Estimation;

public class EstimatorTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 10)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_agrees_with_the_textbook_formulas_under_full_covariance(int seed)
    {
        var noise = new Noise(seed);
        Matrix<double> Random(int rows, int columns) => Matrix<double>.Build.Dense(rows, columns, (_, _) => noise.Uniform(-1, 1));
        var (mo, mp, root, observed) = (Random(6, 9), Random(6, 3), Random(9, 9), Random(9, 1).Column(0));
        var q = root * root.Transpose() + Identity(9);
        var model = new Model();
        var p = Enumerable.Range(0, 3).Select(i => model.Unknown($"p{i}", 0)).ToArray();
        var o = model.Observe([.. Enumerable.Range(0, 9).Select(i => $"o{i}")], [.. observed], q);
        for (var row = 0; row < 6; row++)
        {
            model.Require(
                o.Select((each, i) => mo[row, i] * each).Concat(p.Select((each, i) => mp[row, i] * each)).Aggregate((a, b) => a + b)
            );
        }

        var fit = model.Adjust().APriori;

        var (m, we) = (-mo * observed, (mo * q * mo.Transpose()).Inverse());
        var normal = mp.Transpose() * we * mp;
        var step = normal.Solve(mp.Transpose() * we * m);
        var residuals = q * mo.Transpose() * we * (m - mp * step);
        var qrr = q * mo.Transpose() * (we - we * mp * normal.Inverse() * mp.Transpose() * we) * mo * q;
        var (w, first) = (q.Inverse(), fit.Iterations[0]);
        Near.Equal(
            (mo, mp, m, we, normal, step),
            (first.ByObservations, first.ByUnknowns, first.Misclosure, first.EquivalentWeights, first.Normal, first.Step),
            1e-9
        );
        Near.Equal(
            (step, residuals, residuals * w * residuals, normal.Inverse(), qrr),
            (fit.Unknowns, fit.Residuals, fit.SumOfSquares, fit.Covariance, fit.ResidualCovariance),
            1e-9
        );
        Near.Equal((qrr * w).Diagonal(), fit.Observations.Select(each => each.Redundancy), 1e-9);
        Near.Equal(
            (w * residuals).PointwiseDivide((w * qrr * w).Diagonal().PointwiseSqrt()),
            fit.Observations.Select(each => each.W),
            1e-8
        );
    }

    [Fact]
    public void A_line_with_errors_in_both_coordinates_matches_Yorks_solution_of_Pearsons_data()
    {
        double[] x = [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4],
            y = [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5];
        double[] wx = [1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1],
            wy = [1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500];
        var model = new Model();
        var (a, b) = (model.Unknown("a", 5), model.Unknown("b", -0.5));
        for (var i = 0; i < x.Length; i++)
        {
            model.Require(a + b * model.Observe($"x{i}", x[i], 1 / Sqrt(wx[i])) - model.Observe($"y{i}", y[i], 1 / Sqrt(wy[i])));
        }

        var fit = model.Adjust();

        Near.Equal((5.47991, -0.480533, 11.86635), (fit[a], fit[b], fit.SumOfSquares), 1e-5);
    }

    [Fact]
    public void A_constraint_holds_exactly_and_adds_a_degree_of_freedom()
    {
        var model = new Model();
        var angles = new[] { 60.003, 70.003, 70.003 }
            .Select((gon, i) => (Unknown: model.Unknown($"a{i}", Gon(60)), Observed: model.Observe($"o{i}", Gon(gon), Mgon(3))))
            .ToList();
        angles.ForEach(angle => model.Require(angle.Unknown - angle.Observed));
        var sum = angles[0].Unknown + angles[1].Unknown + angles[2].Unknown;

        var fit = model.Require(sum - Gon(200)).Adjust().APriori;

        Near.Equal((60, 70, 70, 1), (fit.Unknowns, fit.DegreesOfFreedom), 1e-10);
        Near.Equal((0, Mgon(3).Radians * Sqrt(2 / 3.0)), (fit[sum].Sigma, fit.Unknowns[0].Sigma), 1e-11);
    }

    [Fact]
    public void Adjusting_twice_gives_the_same_answer()
    {
        var network = new RandomSurvey(1).Build();

        Assert.Equal(network.Adjust().Iterations[0].Step.Values, network.Adjust().Iterations[0].Step.Values);
    }

    [Fact]
    public void A_singular_problem_names_only_the_unknowns_at_fault()
    {
        var model = new Model();
        var (a, b, c) = (model.Unknown("scale", 1), model.Unknown("length", 5), model.Unknown("offset", 0));
        model
            .Require(a * b - model.Observe("d1", 5.01, 0.01))
            .Require(a * b + c - model.Observe("d2", 5.02, 0.01))
            .Require(c - model.Observe("d3", 0, 0.01));

        Assert.Equal(["scale", "length"], Assert.Throws<AdjustmentException>(() => model.Adjust()).Culprits);
    }

    [Fact]
    public void An_oscillation_is_reported_with_its_misclosure()
    {
        var model = new Model();
        var x = model.Unknown("x", 0);
        model.Require(x * x * x - 2 * x + 2 - model.Observe("the cubic", 0, 0.01));

        var failure = Assert.Throws<AdjustmentException>(() => model.Adjust());

        Assert.Contains("did not converge", failure.Message);
        Assert.Contains("the cubic (-2", failure.Message);
    }

    [Fact]
    public void No_NaN_gets_in_or_out()
    {
        var model = new Model();
        var point = model.Unknown("S", new Point(0, 0));
        model.Require(Distance(point, new Point(0, 0)) - model.Observe("to A", 5, 0.01));

        Assert.Equal(["to A"], Assert.Throws<AdjustmentException>(() => model.Adjust()).Culprits);
        Assert.Contains("to B", Assert.Throws<ArgumentException>(() => model.Observe("to B", double.NaN, 0.01)).Message);
        Assert.Contains("to C", Assert.Throws<ArgumentException>(() => model.Observe("to C", 5, 0)).Message);
        Assert.Contains(
            "not positive definite",
            Assert.Throws<ArgumentException>(() => model.Observe(["u", "v"], [1, 2], MatrixOf([1, 2], [2, 1]))).Message
        );
    }

    [Fact]
    public void A_quantity_of_another_model_is_refused() =>
        Assert.Contains("another model", Assert.Throws<ArgumentException>(() => new Model().Require(new Model().Unknown("x", 0))).Message);
}
