namespace GeoNotebooks.Tests.Estimation;

public class FarStartTests
{
    private static readonly AdjustmentOptions Plain = new() { PlainGaussNewton = true };

    [Fact]
    public void A_step_that_overshoots_is_shortened_and_shown()
    {
        var fit = Arctangent(start: 3).Adjust();

        Near.Equal(Tan(0.1), fit.Unknowns[0].Value, 1e-9);
        Assert.True(fit.Iterations[0].Shortened);
        Assert.True(Abs(fit.Iterations[0].Step[0, 0]) < Abs(Arctangent(3).Adjust(new() { Iterations = 1 }).Iterations[0].Step[0, 0]));
        Assert.Equal(0, fit.Iterations[^1].Damping);
        Assert.Contains("the start is poor", Assert.Throws<AdjustmentException>(() => Arctangent(3).Adjust(Plain)).Message);
    }

    [Fact]
    public void Good_steps_are_the_textbooks()
    {
        var network = new RandomSurvey(3) { Spatial = true, Correlated = true }.Build();

        var steps = network.Adjust().Iterations.Select(iteration => iteration.Step.Values);

        Assert.Equal(network.Adjust(Plain).Iterations.Select(iteration => iteration.Step.Values), steps);
    }

    [Fact]
    public void The_tolerance_decides_when_to_stop()
    {
        var model = Arctangent(start: 0.8);

        Assert.True(model.Adjust(new() { Tolerance = 10 }).Iterations.Count < model.Adjust(new() { Tolerance = 1e-10 }).Iterations.Count);
        Assert.Throws<ArgumentException>(() => model.Adjust(new() { Tolerance = 0 }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Conditions_with_residuals_and_a_constraint_arrive_from_afar(bool sparse)
    {
        var near = Circle(new(0, 0), 10).Adjust();
        var noise = new Noise(5);
        var shortened = 0;
        for (var trial = 0; trial < 20; trial++)
        {
            // Inside the circle or outside it, but not behind the mark, from where the way downhill leads to a straight line.
            var centre = new Point(noise.Uniform(-15, 5), noise.Uniform(-15, 5));

            var far = Circle(centre, noise.Uniform(1, 40)).Adjust(new() { Sparse = sparse });

            Near.Equal(near.Unknowns.Select(each => each.Value), far.Unknowns.Select(each => each.Value), 1e-6);
            shortened += far.Iterations.Count(iteration => iteration.Shortened);
        }

        Assert.True(shortened > 0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_free_datum_holds_after_shortened_steps(bool sparse)
    {
        double[] starts = [0, 5, -4, 9];
        double[] truth = [0, 0.2, 0.5, 0.6];
        var model = new Model();
        var heights = starts.Select((start, i) => model.Unknown($"h{i}", start)).ToList();
        for (var i = 0; i < 4; i++)
        {
            var next = (i + 1) % 4;
            model.Require(Atan(heights[next] - heights[i]) - model.Observe($"slope {i}", Atan(truth[next] - truth[i]), 0.001, ""));
        }

        var fit = model.Free().Adjust(new() { Sparse = sparse });

        Assert.Contains(fit.Iterations, iteration => iteration.Shortened);
        Near.Equal(truth.Select(height => height - truth.Average() + starts.Average()), fit.Unknowns.Select(each => each.Value), 1e-8);
    }

    [Fact]
    public void A_start_at_which_an_unknown_is_not_felt_is_left_behind()
    {
        var model = new Model();
        var (amplitude, rate) = (model.Unknown("amplitude", 0), model.Unknown("rate", 1));
        for (var time = 0; time < 6; time++)
        {
            model.Require(amplitude * Exp(-rate * time) - model.Observe($"y{time}", 3 * Exp(-0.4 * time), 0.01));
        }

        Near.Equal(new[] { 3, 0.4 }, model.Adjust().Unknowns.Select(each => each.Value), 1e-8);
    }

    [Fact]
    public void A_start_in_line_with_its_stations_is_called_poor_and_a_solution_there_undetermined()
    {
        static string Failure(double distance)
        {
            var model = new Model();
            var point = model.Unknown("P", new Point(50, 0));
            model.Require(Distance(new Point(0, 0), point) - model.Observe("to A", distance, 0.01));
            model.Require(Distance(new Point(100, 0), point) - model.Observe("to B", distance, 0.01));
            return Assert.Throws<AdjustmentException>(() => model.Adjust()).Message;
        }

        Assert.StartsWith("The starting values are a poor start", Failure(80));
        Assert.StartsWith("The observations do not determine y P", Failure(50));
    }

    [Fact]
    public void A_network_replaces_a_start_in_line_with_its_stations()
    {
        var network = new Network().Fixed("A", 0, 0).Fixed("B", 100, 0).Fixed("C", 200, 0).Approximate("P", 50, 0);
        network.Azimuth("A", "P", Gon(50), Mgon(1)).Azimuth("B", "P", Gon(350), Mgon(1));

        Near.Equal(new Point(50, 50), network.Adjust()["P"].Point, 1e-6);
    }

    [Fact]
    public void A_polynomial_beyond_the_digits_of_the_normal_matrix_is_still_solved()
    {
        var model = new Model();
        var factors = Enumerable.Range(0, 5).Select(power => model.Unknown($"b{power}", 0)).ToList();
        for (var x = 400; x <= 410; x++)
        {
            var curve = factors.Select((factor, power) => factor * Pow(x, power)).Aggregate((sum, term) => sum + term);
            model.Require(curve - model.Observe($"y{x}", Pow(x - 405, 4), 1));
        }

        Near.Equal(new[] { -4 * 405.0, 1 }, model.Adjust().Unknowns.Skip(3).Select(each => each.Value), 1e-3);
    }

    private static Model Arctangent(double start)
    {
        var model = new Model();
        return model.Require(Atan(model.Unknown("x", start)) - model.Observe("slope", 0.1, 0.001, ""));
    }

    /// <summary>A circle with errors in x and y, which must pass through one point exactly.</summary>
    private static Model Circle(Point start, double startOfRadius)
    {
        var (model, noise) = (new Model(), new Noise(2));
        var (centre, radius) = (model.Unknown("C", start), model.Unknown("r", startOfRadius));
        for (var i = 0; i < 16; i++)
        {
            var point = new Point(0, 0).Polar(Gon(25 * i), 10);
            var x = model.Observe($"x{i}", noise.Measure(point.X, 0.01), 0.01);
            var y = model.Observe($"y{i}", noise.Measure(point.Y, 0.03), 0.03);
            model.Require(Distance(centre, new Position(x, y)) - radius);
        }

        return model.Require(Distance(centre, new Point(6, 8)) - radius, "through the mark");
    }
}
