using System.Numerics;

namespace GeoNotebooks.Tests.Estimation;

public class DissectionTests
{
    private const int Side = 70;
    private const int PerPoint = 3;
    private const int Count = PerPoint * Side * Side;

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_wide_network_gets_a_smaller_factor_than_by_minimum_degree(int hubs)
    {
        var graph = Grid(hubs);
        var byDegree = new Ordering(graph, Ordering.MinimumDegreeOrder(graph));

        var order = Dissection.Order(graph, Unknowns(graph.Count, JitteredSites()), byDegree.Entries);

        Assert.Equal(Enumerable.Range(0, graph.Count), order.Order());
        Assert.True(new Ordering(graph, order).Entries < byDegree.Entries);
    }

    [Fact]
    public void Unknowns_with_no_sites_are_each_placed_once()
    {
        var graph = Grid(hubs: 1);

        var order = Dissection.Order(graph, Unknowns(graph.Count, []), long.MaxValue);

        Assert.Equal(Enumerable.Range(0, graph.Count), order.Order());
    }

    [Fact]
    public void Sites_that_say_nothing_of_the_ties_give_no_order()
    {
        var graph = Grid(hubs: 0);
        var sites = JitteredSites();
        new Random(1).Shuffle(sites);
        var byDegree = new Ordering(graph, Ordering.MinimumDegreeOrder(graph));

        Assert.Null(Dissection.Order(graph, Unknowns(graph.Count, sites), byDegree.Entries));
    }

    /// <summary>Each unknown is tied to those of its own point and the eight around it, and to the hubs, which come last.</summary>
    private static IndexLists Grid(int hubs)
    {
        var starts = new List<int> { 0 };
        var items = new List<int>();
        for (var i = 0; i < Count; i++)
        {
            var point = i / PerPoint;
            var rows = Enumerable.Range(point / Side - 1, 3).Where(row => row is >= 0 and < Side);
            var columns = Enumerable.Range(point % Side - 1, 3).Where(column => column is >= 0 and < Side);
            var around = rows.SelectMany(row => columns.Select(column => row * Side + column));
            items.AddRange(around.SelectMany(other => Enumerable.Range(PerPoint * other, PerPoint)));
            items.AddRange(Enumerable.Range(Count, hubs));
            starts.Add(items.Count);
        }

        for (var hub = 0; hub < hubs; hub++)
        {
            items.AddRange(Enumerable.Range(0, Count + hubs));
            starts.Add(items.Count);
        }

        return new([.. starts], [.. items]);
    }

    private static Vector2[] JitteredSites()
    {
        var noise = new Noise(1);
        float Near(int place) => place + (float)noise.Uniform(-0.2, 0.2);
        return [.. Enumerable.Range(0, Side * Side).Select(i => new Vector2(Near(i % Side), Near(i / Side)))];
    }

    private static Parameter[] Unknowns(int count, Vector2[] sites) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new Parameter(i, "m", 0) { Site = i / PerPoint < sites.Length ? sites[i / PerPoint] : null }),
        ];
}
