using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>How each kind of value shows as a cell's output.</summary>
internal static class Views
{
    private const int MostFileRows = 40;

    private static readonly ResultTables Tables = new(most: 30);

    /// <summary>The types whose lists the course shows in its own way.</summary>
    private static readonly Type[] Listed =
    [
        typeof(double),
        typeof(double?),
        typeof(string),
        typeof(Angle),
        typeof(Point),
        typeof(Row),
        typeof(Estimate),
        typeof(Iteration),
        typeof(Prospect),
        typeof(AdjustedPoint),
        typeof(AdjustedObservation),
    ];

    /// <summary>The types of other libraries that the course shows in its own way. Its own types are all shown so.</summary>
    public static IEnumerable<Type> Types =>
        [
            typeof(double),
            typeof(int),
            typeof(bool),
            typeof(ITuple),
            typeof(Matrix<double>),
            typeof(Vector<double>),
            typeof(IReadOnlyDictionary<string, double>),
            typeof(IReadOnlyDictionary<string, Angle>),
            typeof(IReadOnlyDictionary<string, Point>),
            .. Listed.Select(item => typeof(IEnumerable<>).MakeGenericType(item)),
            .. typeof(Model).Assembly.GetExportedTypes().Where(IsPlainValue),
            .. typeof(Figure).Assembly.GetExportedTypes().Where(IsPlainValue),
            typeof(IShown),
            typeof(IReweighted),
            typeof(ITrials),
        ];

    public static IEnumerable<OutputPart> Of(object value) =>
        value switch
        {
            IShown shown => shown.Blocks(),
            Adjustment fit => Tables.Of(fit),
            GlobalTest test => [Paragraph.Verdict(test.Passed, $"{test}")],
            BMethod method => [Paragraph.Verdict(method.GlobalPassed, $"{method}"), .. Tables.Of(method.Local)],
            IReweighted outcome => Tables.Of(outcome),
            LocalTest test => Tables.Of(test),
            Reliability reliability => [Tables.Of(reliability)],
            StructureAnalysis structure => [StructureTable.Of(structure)],
            AdjustedPoint point => [Tables.Points([point]) with { Title = "" }],
            IEnumerable<AdjustedPoint> points => [Tables.Points(points)],
            AdjustedObservation observation => [Tables.Observations([observation]) with { Title = "" }],
            IEnumerable<AdjustedObservation> observations when observations.Any() => [Tables.Observations(observations)],
            IEnumerable<AdjustedObservation> => [new Paragraph("No observations.")],
            IEnumerable<Prospect> prospects => [ResultTables.Prospects(prospects, "candidate")],
            Improvement outcome => PartsOf(outcome),
            IEnumerable<Estimate> estimates => [Tables.Estimates(estimates)],
            Iteration iteration => [ResultTables.Iterations([iteration]), MatrixView.SheetOf(iteration.Step)],
            IEnumerable<Iteration> iterations => [ResultTables.Iterations(iterations)],
            LabelledMatrix matrix => [MatrixView.SheetOf(matrix)],
            Matrix<double> matrix => [MatrixView.SheetOf(MatrixView.Numbered(matrix))],
            Vector<double> vector => [MatrixView.SheetOf(MatrixView.Numbered(vector.ToColumnMatrix()))],
            IEnumerable<Row> rows => [SheetOf([.. rows])],
            IReadOnlyDictionary<string, double> numbers => [SheetOf(numbers)],
            IReadOnlyDictionary<string, Angle> angles => [SheetOf(angles)],
            IReadOnlyDictionary<string, Point> points => [SheetOf(points)],
            _ => [new Paragraph(Digits.Of(value))],
        };

    private static bool IsPlainValue(Type type) => !type.IsAbstract && !type.IsGenericType && !type.IsAssignableTo(typeof(Exception));

    private static List<OutputPart> PartsOf(Improvement outcome)
    {
        List<OutputPart> parts = [Paragraph.Verdict(outcome.Met, $"{outcome}")];
        if (outcome.Steps.Count > 0)
        {
            parts.Add(ResultTables.Prospects(outcome.Steps, "added, in order"));
        }

        return parts;
    }

    private static Sheet SheetOf<T>(IReadOnlyDictionary<string, T> byName) =>
        Table.Of(byName).Column("name", entry => entry.Key).Column("value", entry => entry.Value).ToSheet();

    private static Sheet SheetOf(List<Row> rows)
    {
        // The first column holds names, even if they look like numbers.
        static Cell CellOf(string text, int column) => new(text, IsNumber: column > 0 && Numbers.TryParse(text, out _));
        var headings = rows.FirstOrDefault()?.Headings ?? [];
        var shown = rows.Take(MostFileRows).Select(row => headings.Select((_, i) => CellOf(row.Cell(i), i)).ToArray());
        return new("", [.. headings.Select(heading => heading.Text)], [.. shown])
        {
            Notes = Sheet.NotShown(rows.Count - MostFileRows, "row"),
        };
    }
}
