// Prints the fixes offered for each marked REF001 to REF006 fault in the given case files or folders, then the share of each kind.
using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Refine.CodeFixes;
using Refine.CodeFixes.Checking;
using Refine.CodeFixes.Fixes;
using Refine.Tests;

var faults = new List<(List<string> Kinds, double Seconds)>();
foreach (string file in args.SelectMany(path => Directory.Exists(path) ? Directory.GetFiles(path, "*.cs") : [path]).Order())
{
    var document = Open(file);
    foreach (var (lines, ids) in Markers(await document.GetTextAsync()))
    {
        Console.WriteLine($"{Path.GetFileName(file)}: {(await document.GetTextAsync()).ToString(lines).Trim()}");
        var (kinds, watch) = (new List<string>(), Stopwatch.StartNew());
        foreach (string id in ids)
        {
            if (await Fault.FindAsync(document, id, span => lines.Contains(span.Start), lines.End, default) is not { } fault) continue;
            foreach (var fix in RefineCodeFixProvider.Fixes.Where(fix => fix.Handles(id)))
            {
                if (await fix.FindAsync(fault) is not { } change) continue;
                Console.WriteLine($"    {fix.GetType().Name}: {change.Title}");

                // That one only swaps one exception for another.
                if (fix is not ThrowInPlace) kinds.Add(fix.GetType().Name);
            }
            break;
        }
        if (kinds.Count == 0) Console.WriteLine("    NO FIX");
        faults.Add((kinds, watch.Elapsed.TotalSeconds));
    }
}
if (faults.Count == 0)
{
    Console.Error.WriteLine("Give case files, or folders of them, that mark faults with '//~ REF001' to '//~ REF006'.");
    return 1;
}

Console.WriteLine("\n| Kind | Offered for | First for |\n|---|---|---|");
foreach (string kind in RefineCodeFixProvider.Fixes.Select(fix => fix.GetType().Name).Where(kind => faults.Exists(fault => fault.Kinds.Contains(kind))))
    Console.WriteLine($"| {kind} | {Share(kinds => kinds.Contains(kind))} | {Share(kinds => kinds.FirstOrDefault() == kind)} |");
double[] times = [.. faults.Select(fault => fault.Seconds).Order()];
Console.WriteLine($"\nAny fix: {Share(kinds => kinds.Count > 0)} of {faults.Count}. Seconds for a fault: median {times[times.Length / 2]:F2}, most {times[^1]:F2}.");
return 0;

string Share(Func<List<string>, bool> counts) => faults.Count(fault => counts(fault.Kinds)) is var count ? $"{count} ({100.0 * count / faults.Count:F0}%)" : "";

static IEnumerable<(TextSpan Lines, string[] Ids)> Markers(SourceText text) =>
    from line in text.Lines
    let marker = Regex.Match(line.ToString(), @"//~(\{?) (.*)")
    let last = marker.Groups[1].Length > 0 ? text.Lines.Skip(line.LineNumber).First(later => later.ToString().Contains("//~}")) : line
    from choice in marker.Groups[2].Value.Split(' ')
    where Regex.IsMatch(choice, "REF00[1-6]")
    select (TextSpan.FromBounds(line.Start, last.End), choice.Split('|'));

static Document Open(string file) => new AdhocWorkspace().AddProject("Case", LanguageNames.CSharp)
    .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable))
    .WithMetadataReferences([.. Basic.Reference.Assemblies.Net100.References.All, MetadataReference.CreateFromFile(typeof(Refine.RefineAttribute).Assembly.Location)])
    .AddAnalyzerConfigDocument(".globalconfig", SourceText.From($"is_global = true\nbuild_property.RefineHostFolderEscaped = {Uri.EscapeDataString(TestSolver.HostFolder)}"), filePath: Path.GetFullPath(".globalconfig")).Project
    .AddDocument("Usings.cs", string.Concat(new[] { "", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks" }.Select(name => $"global using System{name};"))).Project
    .AddDocument(Path.GetFileName(file), File.ReadAllText(file), filePath: Path.GetFullPath(file));
