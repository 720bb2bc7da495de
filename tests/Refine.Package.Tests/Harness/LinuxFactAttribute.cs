namespace Refine.Package.Tests.Harness;

/// <summary>A test that reads <c>/proc</c> or runs a shell script.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
