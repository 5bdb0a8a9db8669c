<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>8e64a25e-92e0-4e95-ab15-6d702c0d97c1</Id>
  <Version>1.0.0.1</Version>
  <ProviderName>JELS</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="JELS"/>
  <Description DefaultValue="How much to order, when, and at which price break, once freight, stock-outs and the supplier's costs count."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/support.html"/>
  <AppDomains>
    <AppDomain>https://localhost:3000</AppDomain>
  </AppDomains>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="JELS.Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="JELS.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="JELS.Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="JELS.Metadata"/>
            </Metadata>
            <Namespace resid="JELS.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="JELS.Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="JELS.Group">
                <Label resid="JELS.Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="JELS.Icon16"/>
                  <bt:Image size="32" resid="JELS.Icon32"/>
                  <bt:Image size="80" resid="JELS.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="JELS.Open">
                  <Label resid="JELS.Open.Label"/>
                  <Supertip>
                    <Title resid="JELS.Open.Label"/>
                    <Description resid="JELS.Open.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="JELS.Icon16"/>
                    <bt:Image size="32" resid="JELS.Icon32"/>
                    <bt:Image size="80" resid="JELS.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="JELS.Page"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="JELS.Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="JELS.Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="JELS.Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="JELS.Page" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="JELS.Script" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="JELS.Metadata" DefaultValue="https://localhost:3000/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="JELS.Namespace" DefaultValue="JELS"/>
        <bt:String id="JELS.Group.Label" DefaultValue="JELS"/>
        <bt:String id="JELS.Open.Label" DefaultValue="Order plan"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="JELS.Open.Tip" DefaultValue="Open JELS to work out how much to order, when, and at which price break."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
