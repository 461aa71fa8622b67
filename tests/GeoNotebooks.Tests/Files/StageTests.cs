using System.Text;

namespace GeoNotebooks.Tests.Files;

/// <summary>Each stage of reading a field book, given what the stage before it would hand over.</summary>
public class StageTests
{
    private static readonly SourceLine Line = new("book.csv", 7);
    private static readonly Conventions Usual = new(_ => "book one");

    private readonly ReadingLog log = new([]);

    [Fact]
    public void Bytes_become_text_in_whatever_encoding_they_have()
    {
        Assert.Equal("visé", new FileContents("a", Encoding.UTF8.GetBytes("visé")).Text);
        Assert.Equal("visé", new FileContents("a", Encoding.Latin1.GetBytes("visé")).Text);
        Assert.Equal("visé", new FileContents("a", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("visé")]).Text);
    }

    [Fact]
    public void Text_becomes_a_table_whose_lines_keep_their_numbers()
    {
        var file = new FileContents("book.csv", Encoding.UTF8.GetBytes("from;to;distance\n\n A ;B;12,5\n"));

        var table = Assert.Single(TextTable.Of(file, Columns.Score));

        Assert.Equal([1, 3], table.Lines.Select(line => line.Number));
        Assert.Equal(["A", "B", "12,5"], table.Lines[1].Cells);
    }

    [Fact]
    public void A_header_gives_each_column_a_meaning_and_a_unit()
    {
        var columns = Columns.Of(["Station", "Point visé", "Distance oblique (mm)", "sigma distance", "Météo"]);

        Assert.Equal(1, columns[Role.Target].Index);
        Assert.Equal([SlopeDistanceKind.Instance], columns.Kinds);
        Assert.Equal("mm", columns[SlopeDistanceKind.Instance].Unit);
        Assert.Equal(3, columns.SigmaOf(SlopeDistanceKind.Instance).Index);
        Assert.Equal("Météo", Assert.Single(columns.Unused).Header);
    }

    [Fact]
    public void A_row_becomes_readings_as_booked_with_nothing_filled_in()
    {
        var entries = Entries(new(new(), log), "station,target,zenith (gon),slope distance (m),hi", "A,B,301,12.5,1.6");

        var pointing = Assert.Single(entries.OfType<Pointing>());
        Assert.Null(pointing.SecondFace);
        Assert.Equal([ZenithKind.Instance, SlopeDistanceKind.Instance], pointing.Readings.Select(reading => reading.Kind));
        Near.Equal(Gon(301).Radians, pointing.Readings[0].Value, 1e-12);
        var distance = pointing.Readings[1];
        Assert.Equal((new("book.csv", 2), 12.5, 1.6), (distance.At, distance.Value, distance.InstrumentHeight));
        Assert.Null(distance.Sigma);
        Assert.Null(distance.TargetHeight);
    }

    [Fact]
    public void Each_guess_is_recorded_at_the_first_line_that_needs_it()
    {
        var guesses = new Guesses(new() { Angles = AngleUnit.Gon }, log);

        Entries(guesses, "station,target,horizontal angle,distance", "A,B,10,12.5", ",C,50,14.5", ",D,90,16.5");

        (Guess, int)[] expected = [(Guess.AngleIsDirection, 1), (Guess.AngleUnitOfOptions, 1), (Guess.Metres, 1), (Guess.SameStation, 3)];
        Assert.Equal(expected, guesses.Made.Select(made => (made.Guess, made.At.Line)));
    }

    [Fact]
    public void A_book_that_says_everything_needs_no_guess()
    {
        var guesses = new Guesses(new(), log);

        var entries = Entries(guesses, "station,target,distance (m),sigma distance (mm)", "A,B,12.5,2");

        Assert.Single(entries.OfType<Pointing>());
        Assert.Empty(guesses.Made);
    }

    [Fact]
    public void Reductions_complete_a_pointing_with_its_face_and_precisions()
    {
        var guesses = new Guesses(new() { SigmaDirection = Mgon(1) }, log);
        Reading direction = new(Line, DirectionKind.Instance, "A", "B", Gon(250).Radians);
        Reading zenith = new(Line, ZenithKind.Instance, "A", "B", Gon(301).Radians) { Sigma = Mgon(2).Radians };

        var observations = new Reductions(guesses).Of(new Pointing(Line, [direction, zenith], Usual));

        Assert.True(observations[0].SecondFace);
        Assert.Equal([Mgon(1).Radians, Mgon(2).Radians], observations.Select(observation => observation.Sigma.Constant));
        Assert.Equal([Guess.FaceFromZenith, Guess.SigmaOfOptions, Guess.ZeroHeight], guesses.Made.Select(made => made.Guess));
    }

    [Fact]
    public void Reductions_turn_a_files_axes_and_sense_into_the_networks()
    {
        var reductions = new Reductions(new(new(), log));
        var southAndWest = Usual with { Frame = new('s', 'w'), Anticlockwise = true };
        Reading southward = new(Line, VectorKind.Dx, "A", "B", 5) { Sigma = 0.01 };
        Reading direction = new(Line, DirectionKind.Instance, "A", "B", 1) { Sigma = 0.01 };

        var observations = reductions.Of(new Pointing(Line, [southward, direction], southAndWest));

        Assert.Equal((VectorKind.Dy, -5), (observations[0].Kind, observations[0].Value));
        Assert.Equal(-1, observations[1].Value);
    }

    [Fact]
    public void Entries_become_a_network_whatever_reader_made_them()
    {
        var builder = Builder();
        builder.Add(new PointEntry(Line, "A", new(), null, 100) { Fixed = Axes.Height });
        builder.Add(Levelled(1.00, sigma: 0.001));
        builder.Add(Levelled(1.05, sigma: 0.002));

        var fit = new Network(builder.Finish("book.csv")).Adjust();

        Near.Equal(100 + (4 * 1.00 + 1.05) / 5, fit["B"].Z, 1e-9);
    }

    [Fact]
    public void A_reading_that_the_network_refuses_is_a_fault_of_its_line()
    {
        var builder = Builder();
        builder.Add(Levelled(1, sigma: -1));

        var failure = Assert.Throws<InputException>(() => builder.Finish("book.csv"));

        Assert.StartsWith("book.csv:7: ", Assert.Single(failure.Faults), StringComparison.Ordinal);
    }

    private static Pointing Levelled(double rise, double sigma) =>
        new(Line, [new(Line, HeightDifferenceKind.Instance, "A", "B", rise) { Sigma = sigma }], Usual);

    private SurveyBuilder Builder() => new(new(), new(new(new(), log)), log);

    private List<BookEntry> Entries(Guesses guesses, params string[] lines)
    {
        var table = new TextTable("book.csv", [.. lines.Select((line, i) => new TableLine(i + 1, line.Split(',')))]);
        var entries = new FieldBook(guesses, log).Read("book.csv", [table]).ToList();
        Assert.Empty(log.Faults);
        return entries;
    }
}
