namespace GeoNotebooks.Tests.Interactive;

public class AdviceTests
{
    private static readonly Advice[] Both =
    [
        new(true, 2, 0, 0, "Write `a < \"<b>\"`, not <i>.", "CS0000: <script>\u001b"),
        new(false, 3, 0, 0, "Mind `1/2`.", ""),
    ];

    public static TheoryData<string, string> Failures =>
        new()
        {
            { "no value", "earlier exercise" },
            { "null", "earlier exercise" },
            { "array", "Counting starts at 0" },
            { "list", "Counting starts at 0" },
            { "entry", "no such row or column" },
            { "key", "Check its spelling" },
            { "product", "as many columns" },
            { "sum", "equal sizes" },
            { "inverse", "square" },
            { "zero", "divided by zero" },
            { "empty", "list is empty" },
        };

    [Fact]
    public void Text_gives_the_line_and_the_sentence_above_the_compilers_words() =>
        Assert.Equal("Line 2: Write `a < \"<b>\"`, not <i>.\n  CS0000: <script>\uFFFD\nLine 3, caution: Mind `1/2`.", Advice.ToText(Both));

    [Fact]
    public void Html_keeps_a_students_text_as_text_and_colours_only_borders()
    {
        var html = Advice.ToHtml(Both);

        Assert.StartsWith("<div class=\"geonb-advice tex2jax_ignore mathjax_ignore\">", html);
        Assert.Contains("Line 2:</b> Write <code>a &lt; &quot;&lt;b&gt;&quot;</code>, not &lt;i&gt;.<br><small>CS0000", html);
        Assert.DoesNotContain("<script>", html);
        Assert.DoesNotMatch("background|color:", html);
    }

    [Theory]
    [MemberData(nameof(Failures))]
    public void A_usual_exception_is_explained_above_its_own_words(string failure, string words)
    {
        var thrown = Record.Exception(() => Fail(failure, 0));

        var advice = Adviser.OnException(new AggregateException(thrown), 4);

        Assert.Contains(words, advice.Plain);
        Assert.Equal((true, 4, $"{thrown.GetType().Name}: {thrown.Message}"), (advice.IsError, advice.Line, advice.Technical));
    }

    [Fact]
    public void The_librarys_own_exception_speaks_for_itself() =>
        Assert.Equal("", Adviser.OnException(Record.Exception(() => Bearing(new Point(1, 1), new Point(1, 1))), 0).Plain);

    private static object Fail(string failure, int zero) =>
        failure switch
        {
            "no value" => (new Point?[1])[zero].Value,
            "null" => (new string[1])[zero].Length,
            "array" => (new double[zero])[zero],
            "list" => new List<double>()[zero],
            "entry" => Identity(2)[2, 0],
            "key" => new Dictionary<string, double>()["A"],
            "product" => Identity(2) * VectorOf(1, 2, 3),
            "sum" => VectorOf(1, 2) + VectorOf(1, 2, 3),
            "inverse" => MatrixOf([1, 2, 3], [4, 5, 6]).Inverse(),
            "zero" => 1 / zero,
            _ => new double[zero].Average(),
        };
}
