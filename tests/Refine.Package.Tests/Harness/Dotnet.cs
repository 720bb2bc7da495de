using System.Diagnostics;
using System.Reflection;

namespace Refine.Package.Tests.Harness;

/// <summary>Runs the <c>dotnet</c> command, and leaves no build server behind.</summary>
internal static class Dotnet
{
    private static readonly TimeSpan Backstop = TimeSpan.FromMinutes(8);

    /// <summary>The configuration in which these tests, and so the analyzer, were built.</summary>
    public static string Configuration { get; } = typeof(Dotnet).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public static async Task<Outcome> RunAsync(string folder, IEnumerable<string> arguments, string? locale = null)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // The test runner's own build settings would tie the child to its SDK folder and its nodes.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList()) start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["UseSharedCompilation"] = "false";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";

        // Short-lived compilers spend most of their time warming up.
        start.Environment["DOTNET_TieredPGO"] = "0";
        start.Environment["DOTNET_gcServer"] = "0";
        if (locale is not null) start.Environment["LC_ALL"] = locale;

        using var process = Process.Start(start)!;
        using var backstop = new CancellationTokenSource(Backstop);
        using var stop = backstop.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, string.Concat(streams));
    }

    public static Task<Outcome> BuildAsync(string folder, IEnumerable<string> arguments, string? locale = null) => RunAsync(folder, ["build", "-tl:off", "-m:1", .. arguments], locale);
}
