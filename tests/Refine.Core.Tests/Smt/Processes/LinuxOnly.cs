namespace Refine.Core.Tests.Smt.Processes;

/// <summary>A test that needs a shell and <c>/proc</c>, and perhaps an installed file.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string? needs = null) => Skip =
        !OperatingSystem.IsLinux() ? "Runs on Linux only." :
        needs is not null && !File.Exists(needs) ? $"Needs {needs}." :
        null;
}

internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = new LinuxFactAttribute().Skip;
}
