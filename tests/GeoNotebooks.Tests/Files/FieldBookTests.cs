using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Tests.Files;

public class FieldBookTests : FieldBookFolder
{
    private static readonly string[] Rows = Sights.TrimEnd().Split('\n')[1..];

    private static readonly Dictionary<string, Func<string>> Spellings = new()
    {
        ["French Excel"] = () =>
            "sep=;\r\nCarnet du 3 mai;;\r\n;;;\r\nStation;Point visé;Hz (gr);Angle zénithal [gr];Distance oblique (m);Hauteur de l'instrument;Hauteur du prisme\r\n"
            + Each(row => row.Replace(',', ';').Replace('.', ',') + "\r"),
        ["tabs and old Mac line ends"] = () => Sights.Replace(',', '\t').Replace('\n', '\r'),
        ["upper case with spaces"] = () => Sights.ToUpperInvariant().Replace(",", " , ", StringComparison.Ordinal),
        ["columns reversed"] = () =>
            string.Join("\n", Sights.TrimEnd().Split('\n').Select(row => string.Join(",", row.Split(',').Reverse()))),
        ["quoted decimal commas"] = () => Regex.Replace(Sights, @"(\d+)\.(\d+)", "\"$1,$2\""),
        ["extra columns"] = () => "No,From,To,Hz_gon,V_gon,SD_m,HI,HT,Remarks\n" + Each(row => $"7,{row},\"wind, rain\""),
        ["units in a row of their own"] = () =>
            "station,target,direction,zenith,slope distance,hi,ht\n,,[gon],[gon],[m],[m],[m]\n" + Each(row => row),
        ["comments, empty rows and a repeated header"] = () =>
            "# typed up\n" + Sights.Replace("\n2,3", $"\n,,,\n\n# after lunch\n{Sights.Split('\n')[0]}\n2,3", StringComparison.Ordinal),
        ["station written once"] = () => Regex.Replace(Sights, @"^(\d)(?<=^\1,.*\n\d)", "", RegexOptions.Multiline),
        ["aligned with spaces"] = () =>
            "from to hz(gon) za(gon) sd hi ht\n" + Each(row => string.Join("   ", row.Split(',').Select(cell => cell == "" ? "-" : cell))),
        ["second face"] = () =>
            Header
            + Each(row =>
                row.Split(',') is var cells && cells[1] == "3"
                    ? With(With(row, 2, gon => $"{(gon + 200) % 400}"), 3, gon => $"{400 - gon}")
                    : row
            ),
        ["circle turned through zero"] = () => Header + Each(row => With(row, 2, gon => $"{gon - 367.2025}")),
        ["bare seconds marks"] = () =>
            Header.Replace(" (gon)", "", StringComparison.Ordinal) + Each(row => With(With(row, 2, Sexagesimal), 3, Sexagesimal)),
        ["millimetres"] = () =>
            Header.Replace("distance (m)", "distance (mm)", StringComparison.Ordinal)
            + Each(row => With(row, 4, metres => $"{1000 * metres}")),
    };

    public static TheoryData<string> Names => [.. Spellings.Keys];

    private static string Header => Sights.Split('\n')[0] + "\n";

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_as_people_type_it_gives_the_same_result(string name)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        IsTheTraverse(Json(Spellings[name]()));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("iso-8859-1", false)]
    public void Any_usual_encoding_is_read(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            Scratch.PathOf("saved.txt"),
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Spellings["French Excel"]())]
        );

        IsTheTraverse(Outcome.Of(["adjust", Scratch.PathOf("saved.txt"), Scratch.Write("p.csv", Points), .. Sigmas, "--json", "-"]));
    }

    [Theory]
    [InlineData("Nom;E;N;Altitude;Fixe\n1;173 165,537;139 144,792;153,310;oui\nA;173 121,769;139 205,448;150,451;XYZ")]
    [InlineData(
        "Point,Easting,Northing,Height,Fixed\n1,\"173,165.537\",\"139,144.792\",153.310,yes\nA,\"173,121.769\",\"139,205.448\",150.451,xyz"
    )]
    public void Thousands_may_be_grouped(string points) => IsTheTraverse(Json(Sights, points));

    [Fact]
    public void Columns_of_precisions_override_the_options() =>
        IsTheTraverse(
            Outcome.Of(
                "adjust",
                "--json",
                "-",
                "--sigma-distance",
                "1m",
                Scratch.Write(
                    "both.csv",
                    $"{Points}\n{Header.TrimEnd()},sigma direction (mgon),σ zenith,sigma distance\n{Each(row => row + ",5,0.005,5.5 mm")}"
                )
            )
        );

    [Fact]
    public void A_workbook_with_a_sheet_for_each_table_is_read() =>
        IsTheTraverse(Outcome.Of(["adjust", Workbook(Points, "Notes\n", Sights), .. Sigmas, "--json", "-"]));

    [Theory]
    [InlineData("#REF!", "'#REF!'")]
    [InlineData("=44+0.788", "'a formula with no result'")]
    public void A_workbooks_cell_with_no_value_is_a_fault(string cell, string shown) =>
        Assert.Contains(
            $"book.xlsx[S1]:3: slope distance (m): {shown}",
            Outcome.Of(["adjust", Workbook(Points, Sights.Replace("44.788", cell, StringComparison.Ordinal)), .. Sigmas]).Error
        );

    [Theory]
    [InlineData("station,target,distance\nB,ST,x\nST,A,x\nA,ST,x", "distance B-ST, distance ST-A, distance A-ST")]
    [InlineData("station,target,azimuth\nB,ST,1°2'3\nST,A,5°6'7", "azimuth B-ST, azimuth ST-A")]
    [InlineData("from,to,dN,dE,dH,sigma (mm)\nA,B,1,2,3,5", "dy A-B, dx A-B, dz A-B")]
    public void Short_names_and_headers_are_told_apart(string sights, string observations) =>
        Assert.Equal(
            observations,
            string.Join(
                ", ",
                NetworkFile
                    .Read(
                        [Scratch.Write("s.csv", sights)],
                        new()
                        {
                            Planned = true,
                            SigmaDistance = Mm(2),
                            SigmaAzimuth = Mgon(1),
                        }
                    )
                    .Observations
            )
        );

    [Fact]
    public void Vectors_and_weighted_points_carry_their_correlations()
    {
        var fit = NetworkFile
            .Read(
                Scratch.Write("gnss.csv", "id,x,y,z,sigma (mm)\nA,0,0,0,3\nfrom,to,dx,dy,dz,sigma (mm),correlation xy\nA,B,10,20,30,4,0.5")
            )
            .Adjust();

        Near.Equal((10, 20, 30, 0.005, 8e-6), (fit["B"], fit["B"].SigmaZ, fit.Covariance["x B", "y B"]), 1e-12);
    }

    [Fact]
    public void Saved_coordinates_and_results_read_back_with_their_names()
    {
        string[] names = ["007", "=1+1", "'-5", "a,\"b\"", "Église"];
        var fit = names
            .Aggregate(new Network().FixedHeight("7", 10), (network, name) => network.HeightDifference("7", name, 1.25, Mm(1)))
            .Adjust();
        fit.SaveCsv(Scratch.PathOf("out.csv"));
        fit.SaveJson(Scratch.PathOf("out.json"));

        var (again, saved) = (
            NetworkFile.Read(Scratch.PathOf("out.csv"), Scratch.Write("more.csv", "from,to,dh,sigma (mm)\n7,007,1.25,1")),
            ResultFile.Read(Scratch.PathOf("out.json"))
        );

        Assert.DoesNotMatch("(?m)^\"?[-=+@]", File.ReadAllText(Scratch.PathOf("out.csv")));
        Assert.Equal(["7", .. names], again.Points);
        Assert.Equal(["7", .. names], saved.Points.Select(point => point.Id));
        Assert.Equal((11.25, "z"), (saved.Points[1].Z, saved.Points[0].More["fixed"].GetString()));
    }

    [Theory]
    [InlineData("station,target\n1,A\n1,2\n1,3\n2,3\n2,1\n3,1\n3,2", 14)]
    [InlineData("station,target,direction,distance\n1,A,x,\n1,2,x,x\n1,3,,\n2,3,?,?\n2,1,x,", 8)]
    [InlineData("station,target,direction,distance\n1,A,yes,no\n1,2,oui,oui\n1,3,yes,yes\n2,3,NON,yes", 6)]
    public void A_plan_needs_no_values(string sights, int observations)
    {
        var design = Outcome
            .Of(
                "design",
                Scratch.Write("p.csv", Points + "2,173178,139188,,\n3,173096,139194,,"),
                Scratch.Write("s.csv", sights),
                "--sigma-direction",
                "5mgon",
                "--sigma-distance",
                "5mm",
                "--json",
                "-"
            )
            .Succeeded()
            .Json;

        Assert.Equal(
            (observations, "apriori", null),
            (design["observations"].AsArray().Count, (string)design["sigmas"], design["varianceFactor"])
        );
        Assert.InRange((double)design["points"][3]["ellipse"]["a"], 0.004, 0.012);
    }

    private static string Each(Func<string, string> change) => string.Join("\n", Rows.Select(change));

    private static string Sexagesimal(double gon) => Gon(gon).ToString(AngleUnit.Dms, 3);

    private static string With(string row, int column, Func<double, string> change) =>
        string.Join(
            ",",
            row.Split(',').Select((cell, i) => i == column && cell != "" ? change(double.Parse(cell, CultureInfo.InvariantCulture)) : cell)
        );

    private string Workbook(params string[] sheets) => LeastWorkbook.Write(Scratch.PathOf("book.xlsx"), sheets);
}
