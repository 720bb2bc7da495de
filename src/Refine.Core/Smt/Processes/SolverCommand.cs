using System.Runtime.InteropServices;

namespace Refine.Core.Smt.Processes;

/// <summary>One way to start a solver.</summary>
internal sealed record SolverCommand(string Description, string File, string Arguments)
{
    /// <summary>The ways to try, best first. A solver that the user named has no fallback.</summary>
    public static IReadOnlyList<SolverCommand> For(SolverSettings settings)
    {
        if (settings.SolverPath is { Length: > 0 } path) return [new($"RefineSolver '{path}'", path, "-in")];

        var onPath = new SolverCommand("z3 on PATH", "z3", "-in");
        if (settings.HostFolder is not { Length: > 0 } folder) return [onPath];

        string dotnet = Dotnet(settings);
        string host = $"exec \"{Path.Combine(folder, "Refine.SolverHost.dll").Replace("\"", "\\\"")}\"";
        return [new("the bundled Z3 library", dotnet, host), new("the system's Z3 library", dotnet, host + " --installed"), onPath];
    }

    public static string Advice(SolverSettings settings) => string.IsNullOrEmpty(settings.SolverPath)
        ? "Install Z3 ('apt install z3', 'brew install z3') so that z3 is on PATH, or set the RefineSolver property to a z3 executable."
        : "Install Z3 and set RefineSolver to its z3 executable, or remove the property to use the bundled solver.";

    // The setting is empty under some tools, and the current process is often not dotnet.
    private static string Dotnet(SolverSettings settings)
    {
        string name = RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "dotnet.exe" : "dotnet";
        string aboveRuntime = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return new[] { settings.DotnetPath, aboveRuntime }.FirstOrDefault(System.IO.File.Exists) ?? name;
    }
}
