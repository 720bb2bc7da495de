using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Refine.Analyzer;
using Refine.Core.Smt;

namespace Refine.Benchmarks;

/// <summary>Runs the SDK's own compiler in a temporary folder, as a new process or through a compiler server that only this run uses.</summary>
internal sealed class Workbench(Options options) : IDisposable
{
    private static readonly string Dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
    public static readonly string[] Symbols = ["NET", "NETCOREAPP", "NETCOREAPP2_1_OR_GREATER", "NETCOREAPP3_0_OR_GREATER", "NETCOREAPP3_1_OR_GREATER", .. Enumerable.Range(5, 6).Select(version => $"NET{version}_0_OR_GREATER")];

    private readonly string _folder = Directory.CreateTempSubdirectory("refine-benchmarks").FullName;
    private readonly string _pipe = $"refine-{Guid.NewGuid():N}";
    private Process? _server;
    private int _files, _caches;

    public Options Options => options;

    private string Usings => field ??= Write(InProcessBuild.Usings);

    public string Write(string text, string extension = ".cs")
    {
        string path = Path.Combine(_folder, $"{_files++}{extension}");
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>A setting under which no answer is cached yet: answers and diagnostics are kept by budget, and this changes the budget by next to nothing.</summary>
    public string EmptyCache() => $"RefineEffort={1 + (++_caches * 1e-4)}";

    /// <param name="properties">Build properties as <c>Name=value</c>, or null to compile without the analyzer.</param>
    public Finished Cold(IEnumerable<string> files, string[]? properties, int limitSeconds = 600) => Compile(files, properties, [], limitSeconds);

    /// <summary>Seconds that a compile takes in the server.</summary>
    public double Warm(IEnumerable<string> files, string[]? properties)
    {
        if (_server is null) StartServer();
        var compile = Compile(files, properties, [$"-shared:{_pipe}"], 600);

        // The client would compile by itself, and so measure something else.
        return _server!.HasExited || compile.ExitCode is null ? throw new BenchmarkException("The compiler server ended or hung.") : compile.Seconds;
    }

    public void Dispose()
    {
        _server?.Kill(entireProcessTree: true);
        _server?.WaitForExit();
        _server?.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    private static string Folder(string key) => typeof(Workbench).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == key).Value!;

    private void StartServer()
    {
        _server = Command.Start(Dotnet, ["exec", Path.Combine(Folder("CompilerFolder"), "VBCSCompiler.dll"), $"-pipename:{_pipe}"]);

        // A client that finds no server starts one of its own, which nothing would stop.
        SpinWait.SpinUntil(IsListening, TimeSpan.FromSeconds(30));
        string[] files = [Write(Generated.Types(options.Scaled(20), methods: 5))];
        for (int round = 0; round < 3; round++) Warm(files, [EmptyCache()]);

        bool IsListening()
        {
            Thread.Sleep(100);
            return File.Exists(OperatingSystem.IsWindows() ? $@"\\.\pipe\{_pipe}" : $"/tmp/{_pipe}");
        }
    }

    private Finished Compile(IEnumerable<string> files, string[]? properties, string[] switches, int limitSeconds)
    {
        List<string> lines =
        [
            $"-nologo -target:library -optimize -unsafe -nullable:enable -langversion:14 -define:{string.Join(';', Symbols)}", $"-out:\"{Path.Combine(_folder, "Measured.dll")}\"",
            .. Directory.GetFiles(Folder("ReferenceFolder"), "*.dll").Append(typeof(RefineAttribute).Assembly.Location).Select(reference => $"-reference:\"{reference}\""),
            .. files.Append(Usings).Select(file => $"\"{file}\""),
        ];
        if (properties is not null)
        {
            // An error would spare the compiler the work of emitting.
            var warnings = new RefineAnalyzer().SupportedDiagnostics.Where(rule => rule is { DefaultSeverity: DiagnosticSeverity.Error, Id: not "REF090" }).Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = warning");
            var settings = properties.Append(InProcessBuild.PathProperty("RefineHostFolder", TestSolver.HostFolder)).Append(InProcessBuild.PathProperty("RefineDotnetPath", Dotnet)).Select(property => $"build_property.{property}");
            lines.Add($"-analyzerconfig:\"{Write(string.Join('\n', ["is_global = true", .. settings, .. warnings]), ".globalconfig")}\"");
            lines.AddRange(new[] { typeof(RefineAnalyzer), typeof(SolverPool) }.Select(type => $"-analyzer:\"{type.Assembly.Location}\""));
        }
        var compile = Command.Run(Dotnet, ["exec", Path.Combine(Folder("CompilerFolder"), "csc.dll"), .. switches, "-noconfig", $"@{Write(string.Join('\n', lines), ".rsp")}"], TimeSpan.FromSeconds(limitSeconds));
        string[] problems = [.. compile.Output.Split('\n').Where(line => line.Contains("error ") && !line.Contains("warning REF") || line.Contains("warning CS803") || line.Contains("warning AD0001")).Take(5)];
        return compile.ExitCode is 0 or null && problems.Length == 0 ? compile : throw new BenchmarkException($"A compile failed with code {compile.ExitCode}:\n{string.Join('\n', problems)}");
    }
}
