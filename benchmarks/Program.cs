using Refine.Benchmarks;

Dictionary<string, Func<Workbench, IEnumerable<Row>>> groups = new()
{
    ["cold"] = BuildRows.ColdKernels,
    ["warm"] = BuildRows.WarmKernels,
    ["unannotated"] = BuildRows.Unannotated,
    ["library"] = BuildRows.Library,
    ["rebuild"] = BuildRows.Rebuild,
    ["edit"] = EditorRows.AfterAnEdit,
    ["types"] = bench => BuildRows.Scaling(bench, "Ten times the types", count => Generated.Types(count, methods: 5), 30),
    ["methods"] = bench => BuildRows.Scaling(bench, "Ten times the methods in one type", count => Generated.Types(1, count), 60),
    ["cancel"] = EditorRows.Cancellation,
    ["memory"] = EditorRows.Memory,
    ["deep"] = StressRows.DeepPredicate,
};
foreach (var program in StressPrograms.All) groups[program.Name] = bench => StressRows.Check(bench, program);

string usage = $"""
    dotnet run -c Release --project benchmarks -- [row ...] [option ...]

    Rows, all by default: {string.Join(' ', groups.Keys)}
      --kernels FOLDER   annotated programs, each as .cs and .dfy
      --dafny FILE       the dafny executable, with z3 on PATH
      --library FOLDER   the sources of a library that references only .NET
      --scale NUMBER     a factor on the sizes of the generated programs; default 1
    """;
if (args is ["--help" or "-h"])
{
    Console.WriteLine(usage);
    return 0;
}

try
{
    var options = Options.Parse(args, groups.Keys);
    using var bench = new Workbench(options);
    Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.OSDescription}, .NET {Environment.Version}, scale {options.Scale}\n");
    Console.WriteLine("| Work | Measured | Target | Met |\n|---|---|---|---|");
    bool areAllMet = true;
    foreach (var row in options.Rows.SelectMany(name => groups[name](bench)))
    {
        Console.WriteLine(row);
        areAllMet &= row.IsMet != false;
    }
    return areAllMet ? 0 : 1;
}
catch (BenchmarkException failure)
{
    Console.Error.WriteLine($"{failure.Message}\n\n{usage}");
    return 2;
}
