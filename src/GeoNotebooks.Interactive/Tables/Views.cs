using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>How each kind of value shows as a cell's output.</summary>
internal static class Views
{
    private static readonly ResultTables Tables = new(most: 30);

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
            .. new[]
            {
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
            }.Select(item => typeof(IEnumerable<>).MakeGenericType(item)),
            .. typeof(Model)
                .Assembly.GetExportedTypes()
                .Concat(typeof(Figure).Assembly.GetExportedTypes())
                .Where(type => !type.IsAbstract && !type.IsGenericType && !type.IsAssignableTo(typeof(Exception))),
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
            IEnumerable<AdjustedObservation> observations =>
            [
                observations.Any() ? Tables.Observations(observations) : new Paragraph("No observations."),
            ],
            IEnumerable<Prospect> prospects => [ResultTables.Prospects(prospects, "candidate")],
            Improvement outcome =>
            [
                Paragraph.Verdict(outcome.Met, $"{outcome}"),
                .. outcome.Steps.Take(1).Select(_ => ResultTables.Prospects(outcome.Steps, "added, in order")),
            ],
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

    private static Sheet SheetOf<T>(IReadOnlyDictionary<string, T> byName) =>
        Table.Of(byName).Column("name", entry => entry.Key).Column("value", entry => entry.Value).ToSheet();

    private static Sheet SheetOf(List<Row> rows)
    {
        var headings = rows.FirstOrDefault()?.Headings ?? [];
        var shown = rows.Take(40)
            .Select(row => headings.Select((_, i) => new Cell(row.Cell(i), i > 0 && Numbers.TryParse(row.Cell(i), out var _))).ToArray());
        return new("", [.. headings.Select(heading => heading.Text)], [.. shown])
        {
            Notes = rows.Count > 40 ? [$"{Wording.Count(rows.Count - 40, "more row")} not shown."] : [],
        };
    }
}
