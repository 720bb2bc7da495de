namespace Refine.Package.Tests;

[Collection(nameof(Feed))]
public sealed class ShopTests
{
    private static readonly string Shop = Checkout.PathOf("samples", "Shop");

    [Fact]
    public async Task The_shop_builds_clean_and_sells()
    {
        // One at a time, so that the analyzer's build, which other tests are using, is left alone.
        foreach (string project in (string[])["Shop.Domain", "Shop.App"])
        {
            (await Dotnet.BuildAsync(Shop, [project, "--no-dependencies", "-c", Dotnet.Configuration])).AssertReports();
        }

        Assert.Equal(["Mug 6.00", "Tea 4.20", "Page 2 of 2"], await RunAsync("list", "7"));
        Assert.Equal(
            ["Cannot supply 'Kettle=1'", "Cannot supply 'Mug'", "2 x Grinder 98.00", "2 x Tea 8.40", "Due 95.76, or 31.92 now and 2 x 31.92"],
            await RunAsync("buy", "Grinder=3", "Tea=2", "Kettle=1", "Mug"));
    }

    [Fact]
    public void The_shop_takes_nothing_on_trust() => Assert.All(
        Directory.GetDirectories(Shop).SelectMany(Directory.GetFiles),
        file => Assert.DoesNotMatch(@"Assume|#pragma|Suppress|NoWarn|Verify\(false\)|SpecFor|ConfirmedOnly", File.ReadAllText(file)));

    private static async Task<string[]> RunAsync(params string[] arguments)
    {
        var run = await Dotnet.RunAsync(Shop, [Path.Combine("Shop.App", "bin", Dotnet.Configuration, "net10.0", "Shop.App.dll"), .. arguments]);
        run.AssertSucceeded();
        return run.Output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }
}
